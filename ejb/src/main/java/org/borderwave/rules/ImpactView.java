package org.borderwave.rules;

import java.io.Serializable;
import java.time.Instant;
import java.util.List;

/** How many cells a rule set would move, as far as they have been counted. It names no cell and no licensee. */
public record ImpactView(List<ImpactTally> tallies, long cells, boolean finished, Instant startedAt)
        implements Serializable {
    static ImpactView of(RuleImpact impact) {
        return new ImpactView(impact.tallies(), impact.cells(), impact.finished(), impact.startedAt());
    }

    public long counted() {
        return tallies.stream().mapToLong(ImpactTally::cells).sum();
    }
}
