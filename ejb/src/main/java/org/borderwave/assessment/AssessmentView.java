package org.borderwave.assessment;

import java.io.Serializable;
import java.time.Instant;
import org.borderwave.station.Cell;
import org.borderwave.station.CellRevision;

/** An assessment together with the parameters that were assessed. */
public record AssessmentView(Cell cell, int revision, Assessment result, Instant assessedAt) implements Serializable {
    public static AssessmentView of(StoredAssessment stored) {
        CellRevision revision = stored.revision();
        return new AssessmentView(revision.parameters(), revision.number(), stored.result(), stored.assessedAt());
    }
}
