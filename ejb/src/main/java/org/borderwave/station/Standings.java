package org.borderwave.station;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import org.borderwave.assessment.StoredAssessment;
import org.borderwave.assessment.Verdict;
import org.borderwave.coordination.CaseRepository;
import org.borderwave.coordination.CaseState;
import org.borderwave.coordination.CoordinationCase;
import org.borderwave.coordination.Listing;
import org.borderwave.coordination.ListingRepository;
import org.borderwave.text.Formats;
import org.jspecify.annotations.Nullable;

/** The one place where a cell's standing is derived (MoU 3.4). Call it after anything that bears on one. */
@ApplicationScoped
public class Standings {
    @Inject
    private ListingRepository listings;

    @Inject
    private CaseRepository cases;

    @Inject
    private Event<CellsChanged> changed;

    public void refresh(List<RegisteredCell> cells) {
        if (cells.isEmpty()) {
            return;
        }
        Map<Long, Listing> listed = listings.inForceFor(cells);
        Map<Long, CoordinationCase> latest = cases.latestOf(cells);
        for (RegisteredCell cell : cells) {
            derive(cell, listed.get(cell.getId()), latest.get(cell.getId()));
        }
        changed.fire(new CellsChanged(cells));
    }

    private static void derive(RegisteredCell cell, @Nullable Listing listing, @Nullable CoordinationCase latest) {
        if (listing != null) {
            cell.stand(
                    Standing.COORDINATED,
                    "agreed by ComReg and Ofcom on " + Formats.day(listing.agreedAt())
                            + ", and listed under paragraph 6");
            return;
        }
        StoredAssessment assessment = cell.assessment();
        if (assessment == null) {
            cell.stand(Standing.NOT_ASSESSED, "its assessment is waiting in the queue");
            return;
        }
        Verdict verdict = assessment.result().verdict();
        String home = cell.licensee().country().regulator();
        String abroad = cell.licensee().country().neighbour().regulator();
        if (verdict.exempt()) {
            cell.stand(Standing.WITHIN_LIMITS, verdict.reason());
        } else if (latest != null && latest.state().open()) {
            String holder = latest.state() == CaseState.SENT ? abroad : home;
            cell.stand(Standing.COORDINATION_PENDING, "case " + latest.reference() + " is with " + holder);
        } else if (latest != null && latest.state() == CaseState.REFUSED && cell.unchangedSince(latest.revision())) {
            cell.stand(Standing.REFUSED, abroad + " answered “" + latest.reason() + "”");
        } else {
            cell.stand(Standing.COORDINATION_REQUIRED, verdict.reason());
        }
    }
}
