package org.borderwave.coordination;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.borderwave.access.Caller;
import org.borderwave.access.Callers;
import org.borderwave.hcm.HcmEncoder;
import org.borderwave.hcm.HcmReference;
import org.borderwave.hcm.HcmStatus;
import org.borderwave.licence.Licensee;
import org.borderwave.problem.Conflict;
import org.borderwave.problem.NotFound;
import org.borderwave.problem.Rejected;
import org.borderwave.rules.MouStatus;
import org.borderwave.rules.Periods;
import org.borderwave.station.Cell;
import org.borderwave.station.RegisteredCell;
import org.borderwave.station.Standing;
import org.borderwave.station.Standings;
import org.borderwave.territory.Country;
import org.borderwave.text.Formats;
import org.jspecify.annotations.Nullable;

/** Opens cases for registered cells, and sends them with their Annex 2A records. */
@ApplicationScoped
class CaseOpener {
    @Inject
    private Callers callers;

    @Inject
    private CaseRepository cases;

    @Inject
    private CaseClock clock;

    @Inject
    private CaseNews news;

    @Inject
    private Standings standings;

    @Inject
    private MouStatus mou;

    /** With a date, the cells were agreed on that day, before the portal. */
    CoordinationCase open(Collection<Long> cellIds, @Nullable LocalDate agreedOn, String note) {
        mou.requireInForce();
        List<RegisteredCell> cells = lockOwn(Set.copyOf(cellIds));
        requireFree(cells, agreedOn != null);
        Licensee licensee = cells.get(0).licensee();
        CaseActor actor = clock.actor();
        Map<Long, CaseItem> answered = cases.lastAnsweredOf(cells);
        String reference = cases.nextReference(licensee.country(), actor.day());
        var opened = new CoordinationCase(reference, licensee.country(), licensee, agreedOn, note, actor.stamp());
        opened.hold(cells.stream()
                .map(cell -> CaseItem.of(opened, cell, answered.get(cell.getId())))
                .toList());
        return cases.add(opened);
    }

    void announce(CoordinationCase opened) {
        CaseActor actor = clock.actor();
        List<CaseItem> items = opened.openItems();
        news.tell(
                opened, actor, items, actor.organisation() + " requested coordination of " + opened.title() + ".", "");
        standings.refresh(CaseNews.cellsOf(items));
    }

    void send(CoordinationCase found) {
        mou.requireInForce();
        CaseActor actor = clock.actor();
        Periods periods = clock.periods();
        found.send(actor.stamp(), periods.askForDataDays(), periods.answerDays());
        List<CaseItem> items = found.openItems();
        encode(items, found.country(), actor.day());
        String other = found.country().neighbour().regulator();
        String deed = found.origin() == CaseOrigin.EARLIER
                ? " entered " + found.title() + " as agreed on " + Formats.date(found.agreedEarlierOn()) + ", for "
                        + other + " to confirm."
                : " signed and sent the request for " + found.title() + ". " + other + "’s answer is due by "
                        + Formats.date(found.timetable().dueOn()) + ".";
        news.tell(found, actor, items, actor.organisation() + deed, "");
        standings.refresh(CaseNews.cellsOf(items));
    }

    // A modified request keeps the year and the process number of the one that it follows.
    private void encode(List<CaseItem> items, Country country, LocalDate today) {
        var encoder = new HcmEncoder();
        Iterator<Integer> numbers = cases.nextProcessNumbers(items.size()).iterator();
        for (CaseItem item : items) {
            Cell cell = item.parameters();
            int carriers = cell.carriers().size();
            CaseItem earlier = item.earlier();
            if (earlier != null && item.modified()) {
                HcmReference was = earlier.hcmReference();
                var reference = new HcmReference(was.country(), was.year(), was.process(), was.order(), carriers, 1);
                item.sentAs(encoder.request(cell, reference, today).withStatus(HcmStatus.M));
            } else {
                HcmReference reference = HcmReference.forCell(country, today.getYear(), numbers.next(), carriers);
                item.sentAs(encoder.request(cell, reference, today));
            }
        }
    }

    private List<RegisteredCell> lockOwn(Set<Long> ids) {
        if (ids.isEmpty() || ids.size() > CoordinationCase.MAX_CELLS) {
            throw new Rejected("cells", "Tick from 1 to " + CoordinationCase.MAX_CELLS + " cells for one case.");
        }
        List<RegisteredCell> cells = cases.lockCells(ids);
        if (cells.size() != ids.size()) {
            throw new NotFound();
        }
        Caller caller = callers.current();
        cells.forEach(cell -> caller.requireReaderOf(cell.licensee()));
        if (cells.stream().map(cell -> cell.licensee().getId()).distinct().count() > 1) {
            throw new Rejected("cells", "A case holds the cells of one licensee. Enter each licensee’s separately.");
        }
        return cells;
    }

    private void requireFree(List<RegisteredCell> cells, boolean agreedEarlier) {
        Map<Long, CaseItem> latest = cases.latestOf(cells);
        for (RegisteredCell cell : cells) {
            String refusal = "No case was opened: " + cell.revision().title();
            CaseItem last = latest.get(cell.getId());
            if (last != null && last.open()) {
                throw new Conflict(refusal + " is in case " + last.reference() + " already.");
            }
            Standing standing = cell.standing();
            boolean allowed = agreedEarlier ? standing != Standing.COORDINATED : standing.allowsRequest();
            if (cell.withdrawn() || cell.assessment() == null || !allowed) {
                throw new Conflict(
                        refusal + " stands as “" + (cell.withdrawn() ? "Withdrawn" : standing.label()) + "”.");
            }
        }
    }
}
