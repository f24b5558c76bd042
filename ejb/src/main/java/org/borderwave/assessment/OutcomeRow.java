package org.borderwave.assessment;

import java.io.Serializable;
import org.borderwave.station.RegisteredCell;

/** A cell that a job draws attention to. */
public record OutcomeRow(long cellId, String station, String sector, OutcomeKind kind, String detail)
        implements Serializable {
    static OutcomeRow of(JobOutcome outcome) {
        RegisteredCell cell = outcome.cell();
        return new OutcomeRow(cell.getId(), cell.station().name(), cell.sector(), outcome.kind(), outcome.detail());
    }
}
