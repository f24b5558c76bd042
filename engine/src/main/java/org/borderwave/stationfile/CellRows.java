package org.borderwave.stationfile;

import java.io.Serializable;
import java.util.List;
import org.borderwave.station.Cell;

/** A cell, and the numbers of the rows it came from: one for each carrier, in the same order. */
public record CellRows(Cell cell, List<Integer> rows) implements Serializable {
    public CellRows {
        rows = List.copyOf(rows);
    }
}
