package org.borderwave.rules;

import java.io.Serializable;
import org.borderwave.territory.Country;

/**
 * What a rule set would do to one country's cells.
 *
 * @param losing cells that would newly need coordination
 * @param gaining cells that would no longer need it
 * @param moving cells that would pass between being within limits and being covered by an arrangement
 * @param unknown cells with no assessment to compare with, or that the engine could not assess
 */
public record ImpactTally(Country country, long losing, long gaining, long moving, long unchanged, long unknown)
        implements Serializable {
    /** What would become of one cell. */
    public enum Effect {
        LOSING,
        GAINING,
        MOVING,
        UNCHANGED,
        UNKNOWN
    }

    public long cells() {
        return losing + gaining + moving + unchanged + unknown;
    }

    ImpactTally plus(Effect effect) {
        return new ImpactTally(
                country,
                losing + (effect == Effect.LOSING ? 1 : 0),
                gaining + (effect == Effect.GAINING ? 1 : 0),
                moving + (effect == Effect.MOVING ? 1 : 0),
                unchanged + (effect == Effect.UNCHANGED ? 1 : 0),
                unknown + (effect == Effect.UNKNOWN ? 1 : 0));
    }
}
