package org.borderwave.station;

import java.io.Serializable;
import java.util.List;
import org.borderwave.assessment.AssessmentView;
import org.borderwave.assessment.StoredAssessment;
import org.borderwave.coordination.CaseItem;
import org.borderwave.coordination.CaseRow;
import org.borderwave.licence.LicenseeView;
import org.jspecify.annotations.Nullable;

/**
 * A cell as its licensee and its own regulator see it.
 *
 * @param cases newest first
 */
public record CellView(
        long id,
        long stationId,
        LicenseeView licensee,
        Cell parameters,
        Standing standing,
        String reason,
        boolean withdrawn,
        @Nullable AssessmentView assessment,
        List<CaseRow> cases)
        implements Serializable {
    static CellView of(RegisteredCell cell, List<CaseItem> cases) {
        StoredAssessment assessment = cell.assessment();
        return new CellView(
                cell.getId(),
                cell.station().getId(),
                LicenseeView.of(cell.licensee()),
                cell.parameters(),
                cell.standing(),
                cell.standingReason(),
                cell.withdrawn(),
                assessment == null ? null : AssessmentView.of(assessment),
                cases.stream()
                        .filter(item -> item.revision().cell().getId() == cell.getId())
                        .map(CaseRow::of)
                        .toList());
    }

    public boolean requestable() {
        return !withdrawn && standing.allowsRequest();
    }
}
