package org.borderwave.coordination;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.borderwave.access.Party;
import org.borderwave.history.Happening;
import org.borderwave.history.Journal;
import org.borderwave.history.Journalled;
import org.borderwave.licence.Licensee;
import org.borderwave.notice.Links;
import org.borderwave.notice.Notices;
import org.borderwave.station.RegisteredCell;
import org.borderwave.territory.Country;

/** Writes each step of a case into its timeline and its stations' histories, and tells the parties. */
@ApplicationScoped
class CaseNews {
    @Inject
    private Journal journal;

    @Inject
    private Notices notices;

    /** The detail is typed text, which goes into the timeline alone. */
    void tell(CoordinationCase moved, CaseActor actor, List<CaseItem> about, String sentence, String detail) {
        boolean sent = moved.sent() != null;
        journal.record(
                part(moved, sent),
                sent ? actor.shared() : actor.stamp(),
                detail.isEmpty() ? sentence : sentence + "\n" + detail);
        String message = moved.reference() + ": " + sentence;
        cellsOf(about).stream()
                .map(RegisteredCell::station)
                .distinct()
                .forEach(station -> journal.record(station, actor.stamp(), message));
        Licensee licensee = moved.licensee();
        Stream.concat(
                        Stream.ofNullable(licensee).map(Party::of),
                        Stream.of(Country.values()).map(Party::regulatorOf))
                .filter(party -> moved.visibleTo(party) && !party.equals(actor.party()))
                .forEach(party -> notices.send(party, message, Links.toCase(moved.getId())));
    }

    /** Newest first. What happened before the case was sent stays on the requesting side. */
    List<Happening> timeline(CoordinationCase found, Party viewer) {
        List<Happening> steps = new ArrayList<>(journal.of(part(found, true)));
        if (found.isHome(viewer)) {
            steps.addAll(journal.of(part(found, false)));
        }
        return steps;
    }

    static List<RegisteredCell> cellsOf(List<CaseItem> items) {
        return items.stream().map(CaseItem::cell).filter(Objects::nonNull).toList();
    }

    private static Journalled part(CoordinationCase found, boolean sent) {
        return () -> "case/" + found.getId() + (sent ? "" : "/unsent");
    }
}
