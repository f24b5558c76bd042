package org.borderwave.coordination;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.borderwave.access.Party;
import org.borderwave.assessment.AssessmentView;
import org.borderwave.history.Happening;
import org.borderwave.history.Stamp;
import org.borderwave.licence.Licensee;
import org.jspecify.annotations.Nullable;

/**
 * A case as one party may see it. The other regulator gets the revision that was sent, with no way back to the station
 * and none of the licensee's users' names.
 *
 * @param cellId null for the other regulator
 * @param timeline newest first
 */
public record CaseView(
        CaseRow row,
        @Nullable Long cellId,
        String note,
        AssessmentView assessment,
        List<Happening> timeline,
        boolean voided,
        boolean mayReview,
        boolean mayAnswer,
        boolean mayWithdraw)
        implements Serializable {
    static CaseView of(CoordinationCase found, @Nullable Listing listing, Party viewer) {
        Licensee licensee = found.licensee();
        boolean home = viewer.isOrRegulates(licensee);
        return new CaseView(
                CaseRow.of(found),
                home ? found.cell().getId() : null,
                found.note(),
                AssessmentView.of(found.assessment()),
                timeline(found, listing, home),
                listing != null && listing.voidedAt() != null,
                viewer.regulates(licensee) && found.state() == CaseState.SUBMITTED,
                !home && found.state() == CaseState.SENT,
                viewer.is(licensee) && found.state().open());
    }

    private static List<Happening> timeline(CoordinationCase found, @Nullable Listing listing, boolean home) {
        String licensee = found.licensee().name();
        String own = found.country().regulator();
        String other = found.country().neighbour().regulator();
        List<Happening> steps = new ArrayList<>();
        steps.add(0, new Happening(named(found.requested(), home, licensee), "Submitted to " + own + "."));
        Stamp sent = found.sent();
        if (sent != null) {
            steps.add(0, new Happening(sent, own + " signed the request and sent it to " + other + "."));
        }
        Stamp closed = found.closed();
        if (closed != null) {
            steps.add(
                    0,
                    switch (found.state()) {
                        case AGREED -> new Happening(closed, other + " agreed. The cell was listed under paragraph 6.");
                        case REFUSED -> new Happening(closed, other + " refused: " + found.reason());
                        case RETURNED -> new Happening(closed, own + " returned the request: " + found.reason());
                        case LAPSED -> new Happening(named(closed, home, licensee), "Lapsed: " + found.reason() + ".");
                        default -> new Happening(named(closed, home, licensee), "Withdrawn.");
                    });
        }
        if (listing != null && listing.voidedAt() != null) {
            steps.add(
                    0,
                    new Happening(
                            new Stamp(licensee, listing.voidedAt()),
                            "Coordination voided: " + listing.voidReason() + "."));
        }
        return steps;
    }

    private static Stamp named(Stamp stamp, boolean home, String licensee) {
        return home ? stamp : new Stamp(licensee, stamp.at());
    }
}
