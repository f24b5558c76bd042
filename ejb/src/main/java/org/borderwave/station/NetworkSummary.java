package org.borderwave.station;

import java.io.Serializable;
import java.util.List;

/** How many cells have each standing, leaving out standings that none has. */
public record NetworkSummary(List<Count> counts, long provisional) implements Serializable {
    /** The number of cells with one standing. */
    public record Count(Standing standing, long cells) implements Serializable {}
}
