package org.borderwave.coordination;

import static org.borderwave.access.Roles.COMREG;
import static org.borderwave.access.Roles.OFCOM;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.borderwave.rules.MouStatus;
import org.borderwave.station.Standings;
import org.borderwave.territory.Country;
import org.borderwave.text.Formats;

/** The steps between the regulators that move a case's due date: missing data, the reminder and extensions. */
@Stateless
@RolesAllowed({COMREG, OFCOM})
public class PeriodService {
    @Inject
    private CaseAccess access;

    @Inject
    private CaseClock clock;

    @Inject
    private CaseNews news;

    @Inject
    private Standings standings;

    @Inject
    private MouStatus mou;

    /** The requesting side gets as long to supply the data as the other had to ask for it. */
    public void askForData(long id, String what) {
        CoordinationCase found = access.lockAbroad(id, "ask for missing data");
        String asked = CaseText.required("data", what, "Say what is missing.");
        CaseActor actor = clock.actor();
        found.askForData(actor.day(), clock.periods().askForDataDays());
        handOver(found, actor, actor.organisation() + " asked for missing data by " + due(found) + ".", asked);
    }

    public void supplyData(long id, String what) {
        CoordinationCase found = lockAsRequester(id, "supply the data");
        String given = CaseText.required("data", what, "Give the data that was asked for.");
        CaseActor actor = clock.actor();
        found.supplyData(actor.day(), clock.periods().answerDays());
        handOver(
                found,
                actor,
                requester(found, actor) + " supplied the data. The answer is due by " + due(found) + ".",
                given);
    }

    public void remind(long id) {
        CoordinationCase found = lockAsRequester(id, "send a reminder");
        mou.requireInForce();
        CaseActor actor = clock.actor();
        found.remind(actor.day(), clock.periods().afterReminderDays());
        String warning = " sent a reminder. Consent is deemed if no answer comes by " + due(found) + ".";
        news.tell(found, actor, List.of(), requester(found, actor) + warning, "");
    }

    public void proposeExtension(long id, LocalDate lastDay, String why) {
        CoordinationCase found = access.lock(id);
        String reason = CaseText.required("why", why, "Say why more time is needed.");
        CaseActor actor = clock.actor();
        found.proposeExtension(lastDay, side(actor), actor.day());
        String proposal = " proposed to extend the period to " + Formats.date(lastDay) + ".";
        news.tell(found, actor, List.of(), actor.organisation() + proposal, reason);
    }

    /** The day is the proposal that the caller saw. */
    public void settleExtension(long id, LocalDate lastDay, boolean accepted) {
        CoordinationCase found = access.lock(id);
        CaseActor actor = clock.actor();
        found.settleExtension(lastDay, side(actor), accepted, actor.day());
        String reply =
                (accepted ? " agreed to" : " declined") + " the extension. The period ends on " + due(found) + ".";
        news.tell(found, actor, List.of(), actor.organisation() + reply, "");
    }

    // A regulator that sent its request by file sends letters too, which the other then records.
    private CoordinationCase lockAsRequester(long id, String act) {
        CoordinationCase found = access.lock(id);
        if (found.origin() != CaseOrigin.FILE) {
            access.requireSide(found.country(), act);
        }
        return found;
    }

    private static String requester(CoordinationCase found, CaseActor actor) {
        String requester = found.country().regulator();
        return side(actor) == found.country() ? requester : actor.organisation() + " recorded that " + requester;
    }

    private void handOver(CoordinationCase found, CaseActor actor, String sentence, String detail) {
        news.tell(found, actor, List.of(), sentence, detail);
        standings.refresh(CaseNews.cellsOf(found.openItems()));
    }

    private static Country side(CaseActor actor) {
        return Objects.requireNonNull(actor.party()).country();
    }

    private static String due(CoordinationCase found) {
        return Formats.date(found.timetable().dueOn());
    }
}
