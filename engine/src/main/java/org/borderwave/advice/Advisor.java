package org.borderwave.advice;

import java.util.Arrays;
import java.util.List;
import org.borderwave.assessment.Assessor;
import org.borderwave.station.Cell;

/** Finds the least change by each lever that makes a cell exempt. Safe to share between threads. */
public final class Advisor {
    private final Assessor assessor;

    public Advisor(Assessor assessor) {
        this.assessor = assessor;
    }

    /**
     * One advice for each {@link Lever}, in their order. For a cell that is already exempt, only the power's has a
     * remedy: the highest power that stays so.
     */
    public List<Advice> advise(Cell cell, boolean lteNeighbours) {
        var consultation = new Consultation(cell, assessor.trials(cell, lteNeighbours));
        return Arrays.stream(Lever.values()).map(consultation::advise).toList();
    }

    public Advice advise(Cell cell, boolean lteNeighbours, Lever lever) {
        return new Consultation(cell, assessor.trials(cell, lteNeighbours)).advise(lever);
    }
}
