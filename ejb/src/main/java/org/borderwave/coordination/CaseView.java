package org.borderwave.coordination;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import org.borderwave.assessment.AssessmentView;
import org.borderwave.discussion.CommentView;
import org.borderwave.history.Happening;
import org.borderwave.rules.Periods;
import org.borderwave.territory.Country;
import org.jspecify.annotations.Nullable;

/**
 * A case as one party may see it. The other regulator gets the revisions that were sent, with no way back to the
 * stations and none of the licensee's users' names.
 *
 * @param shown the cell whose details are given
 * @param comments between the licensee and its own regulator, and empty for the other
 * @param timeline newest first
 * @param files the Annex 2A files that the viewer can write from it
 */
public record CaseView(
        CaseRow row,
        String note,
        Dates dates,
        List<CaseCellRow> cells,
        CaseCellDetail shown,
        List<AffectedLicensee> affected,
        List<String> pciFindings,
        List<CommentView> comments,
        List<Happening> timeline,
        Set<CaseAct> acts,
        List<ExchangeKind> files)
        implements Serializable {

    /** The days that matter besides the due day, and the periods of the rules in force. */
    public record Dates(
            @Nullable LocalDate agreedEarlierOn,
            @Nullable LocalDate dataUntil,
            @Nullable LocalDate proposedOn,
            @Nullable Country proposer,
            Periods periods,
            boolean periodsConfirmed)
            implements Serializable {}

    public boolean may(CaseAct act) {
        return acts.contains(act);
    }

    public boolean bulk() {
        return cells.size() > 1;
    }

    public boolean anyListed() {
        return cells.stream().anyMatch(CaseCellRow::listed);
    }

    public @Nullable Long cellId() {
        return shown.cellId();
    }

    public AssessmentView assessment() {
        return shown.assessment();
    }
}
