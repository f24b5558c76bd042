package org.borderwave.rules;

import java.io.Serializable;
import java.util.List;
import org.borderwave.station.Duplex;
import org.borderwave.station.FrequencyRange;
import org.jspecify.annotations.Nullable;

/**
 * One way to be exempt under MoU paragraph 3. Limits are in 5 MHz, and a field equal to its limit passes.
 *
 * @param bands every carrier must lie wholly within one of these
 */
public record LimitRow(
        String paragraph,
        Duplex duplex,
        boolean needsLteBothSides,
        List<FrequencyRange> bands,
        double borderDbuvM,
        @Nullable Inland inland)
        implements Serializable {
    public LimitRow {
        bands = List.copyOf(bands);
    }

    /** The limit on a line inside the neighbouring country. */
    public record Inland(int depthKm, double limitDbuvM) implements Serializable {}
}
