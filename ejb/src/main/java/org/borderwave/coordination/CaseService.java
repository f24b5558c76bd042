package org.borderwave.coordination;

import static org.borderwave.access.Roles.COMREG;
import static org.borderwave.access.Roles.LICENSEE;
import static org.borderwave.access.Roles.OFCOM;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import org.borderwave.access.Caller;
import org.borderwave.access.Callers;
import org.borderwave.access.Party;
import org.borderwave.assessment.StoredAssessment;
import org.borderwave.history.Journal;
import org.borderwave.history.Stamp;
import org.borderwave.notice.Links;
import org.borderwave.notice.Notices;
import org.borderwave.problem.Conflict;
import org.borderwave.problem.Forbidden;
import org.borderwave.problem.NotFound;
import org.borderwave.station.CellRepository;
import org.borderwave.station.RegisteredCell;
import org.borderwave.station.Standings;
import org.borderwave.store.Page;
import org.borderwave.store.PageRequest;
import org.borderwave.territory.Country;
import org.borderwave.text.Formats;
import org.jspecify.annotations.Nullable;

/** The coordination procedure of MoU paragraph 7. */
@Stateless
@RolesAllowed({LICENSEE, COMREG, OFCOM})
public class CaseService {
    @Inject
    private Callers callers;

    @Inject
    private CellRepository cells;

    @Inject
    private CaseRepository cases;

    @Inject
    private ListingRepository listings;

    @Inject
    private Standings standings;

    @Inject
    private Journal journal;

    @Inject
    private Notices notices;

    public Page<CaseRow> list(@Nullable CaseState state, PageRequest request) {
        return cases.visibleTo(callers.current().party(), state, request).map(CaseRow::of);
    }

    public CaseView get(long id) {
        Caller caller = callers.current();
        CoordinationCase found = visible(cases.find(id), caller);
        return CaseView.of(found, listings.findByCase(found).orElse(null), caller.party());
    }

    @RolesAllowed(LICENSEE)
    public long request(long cellId, String note) {
        Caller caller = callers.current();
        RegisteredCell cell = cells.lock(cellId).orElseThrow(NotFound::new);
        caller.requireOwner(cell.licensee());
        StoredAssessment assessment = cell.assessment();
        if (cell.withdrawn() || assessment == null || !cell.standing().allowsRequest()) {
            String standing = cell.withdrawn() ? "Withdrawn" : cell.standing().label();
            throw new Conflict("No request was made: the cell’s standing is “" + standing + "”.");
        }
        Stamp stamp = callers.stamp(caller);
        String reference = cases.nextReference(caller.country(), Formats.dayOf(stamp.at()));
        CoordinationCase opened = cases.add(new CoordinationCase(reference, cell, assessment, note, stamp));
        announce(opened, caller, "requested coordination of");
        return opened.getId();
    }

    @RolesAllowed(LICENSEE)
    public void withdraw(long id) {
        Caller caller = callers.current();
        CoordinationCase found = visible(cases.lock(id), caller);
        found.withdraw(callers.stamp(caller));
        announce(found, caller, "withdrew the request for");
    }

    /** Signs for the requesting side. */
    @RolesAllowed({COMREG, OFCOM})
    public void send(long id) {
        Caller caller = callers.current();
        CoordinationCase found = lockToReview(id, caller);
        found.send(callers.stamp(caller));
        announce(found, caller, "signed and sent the request for");
    }

    @RolesAllowed({COMREG, OFCOM})
    public void sendBack(long id, String reason) {
        Caller caller = callers.current();
        CoordinationCase found = lockToReview(id, caller);
        found.sendBack(reason, callers.stamp(caller));
        announce(found, caller, "returned the request for");
    }

    /** Signs for the answering side, which lists the cell under paragraph 6. */
    @RolesAllowed({COMREG, OFCOM})
    public void agree(long id) {
        Caller caller = callers.current();
        CoordinationCase found = lockToAnswer(id, caller);
        listings.add(found.agree(callers.stamp(caller)));
        announce(found, caller, "agreed to");
    }

    @RolesAllowed({COMREG, OFCOM})
    public void refuse(long id, String reason) {
        Caller caller = callers.current();
        CoordinationCase found = lockToAnswer(id, caller);
        found.refuse(reason, callers.stamp(caller));
        announce(found, caller, "refused");
    }

    private CoordinationCase lockToReview(long id, Caller caller) {
        CoordinationCase found = visible(cases.lock(id), caller);
        requireSide(caller, found.country(), "send or return");
        return found;
    }

    private CoordinationCase lockToAnswer(long id, Caller caller) {
        CoordinationCase found = visible(cases.lock(id), caller);
        requireSide(caller, found.country().neighbour(), "answer");
        return found;
    }

    private static void requireSide(Caller caller, Country side, String act) {
        if (caller.country() != side) {
            throw new Forbidden("Only " + side.regulator() + " can " + act + " this request.");
        }
    }

    private static CoordinationCase visible(Optional<CoordinationCase> found, Caller caller) {
        return found.filter(it -> it.visibleTo(caller.party())).orElseThrow(NotFound::new);
    }

    private void announce(CoordinationCase moved, Caller caller, String deed) {
        String message =
                caller.organisation() + " " + deed + " " + moved.revision().title() + " (" + moved.reference() + ").";
        journal.record(moved.cell().station(), callers.stamp(caller), message);
        List<Party> parties = List.of(
                Party.of(moved.licensee()),
                Party.regulatorOf(moved.country()),
                Party.regulatorOf(moved.country().neighbour()));
        parties.stream()
                .filter(party -> moved.visibleTo(party) && !party.equals(caller.party()))
                .forEach(party -> notices.send(party, message, Links.toCase(moved.getId())));
        standings.refresh(List.of(moved.cell()));
    }
}
