package org.borderwave.interference;

import java.io.Serializable;
import java.util.List;
import org.borderwave.territory.Position;

/**
 * An addressee's own cells, the strongest at the reported place first.
 *
 * @param basis a sentence on which cells were considered
 */
public record LikelyCells(List<Candidate> cells, String basis) implements Serializable {
    /**
     * One cell.
     *
     * @param bearingDeg from the reported place towards the cell
     * @param pciMeasured whether a measurement names one of its PCIs
     */
    public record Candidate(
            long cellId,
            String title,
            Position position,
            double distanceKm,
            double bearingDeg,
            double fieldDbuvM,
            List<Integer> pcis,
            boolean pciMeasured)
            implements Serializable {}
}
