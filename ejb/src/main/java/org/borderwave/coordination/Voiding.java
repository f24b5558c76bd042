package org.borderwave.coordination;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.borderwave.access.Party;
import org.borderwave.arrangement.NamedCellWarnings;
import org.borderwave.history.Journal;
import org.borderwave.history.Stamp;
import org.borderwave.notice.Links;
import org.borderwave.notice.Notices;
import org.borderwave.station.CellEdit;
import org.borderwave.station.RegisteredCell;
import org.borderwave.territory.Country;
import org.jspecify.annotations.Nullable;

/** MoU paragraph 6: a change to a cell voids its listing. It ends an open case too, which was for the old figures. */
@ApplicationScoped
public class Voiding {
    @Inject
    private ListingRepository listings;

    @Inject
    private CaseRepository cases;

    @Inject
    private Journal journal;

    @Inject
    private Notices notices;

    @Inject
    private NamedCellWarnings namedCells;

    /** What an edit ends: a listing or, when that is null, an open case. */
    private record Loss(CoordinationCase ofCase, @Nullable Listing listing, String cause) {}

    /** A sentence for each coordination, open case and cover by name that these edits would end. */
    public List<String> warnings(List<CellEdit> edits) {
        Stream<String> lost = losses(edits).stream()
                .map(loss -> loss.ofCase().revision().title() + ": "
                        + (loss.listing() == null
                                ? "the open request " + loss.ofCase().reference() + " will lapse"
                                : "its coordination under paragraph 6 will be void")
                        + ", because " + loss.cause() + ".");
        return Stream.concat(lost, namedCells.of(edits).stream()).toList();
    }

    public void apply(List<CellEdit> edits, Stamp stamp) {
        for (Loss loss : losses(edits)) {
            CoordinationCase ended = loss.ofCase();
            Listing listing = loss.listing();
            String outcome;
            if (listing == null) {
                ended.lapse(loss.cause(), stamp);
                outcome = "Request " + ended.reference() + " lapsed";
            } else {
                listing.makeVoid(loss.cause(), stamp.at());
                outcome = "Coordination " + ended.reference() + " voided";
            }
            String message = outcome + " for " + ended.revision().title() + ": " + loss.cause() + ".";
            journal.record(ended.cell().station(), stamp, message);
            for (Country country : Country.values()) {
                if (ended.visibleTo(Party.regulatorOf(country))) {
                    notices.send(Party.regulatorOf(country), message, Links.toCase(ended.getId()));
                }
            }
        }
    }

    private List<Loss> losses(List<CellEdit> edits) {
        List<RegisteredCell> cells =
                edits.stream().map(CellEdit::voided).filter(Objects::nonNull).toList();
        if (cells.isEmpty()) {
            return List.of();
        }
        Map<Long, Listing> listed = listings.inForceFor(cells);
        Map<Long, CoordinationCase> latest = cases.latestOf(cells);
        List<Loss> losses = new ArrayList<>();
        for (CellEdit edit : edits) {
            RegisteredCell cell = edit.voided();
            if (cell == null) {
                continue;
            }
            Listing listing = listed.get(cell.getId());
            CoordinationCase last = latest.get(cell.getId());
            if (listing != null) {
                losses.add(new Loss(listing.agreedCase(), listing, edit.cause()));
            } else if (last != null && last.state().open()) {
                losses.add(new Loss(last, null, edit.cause()));
            }
        }
        return losses;
    }
}
