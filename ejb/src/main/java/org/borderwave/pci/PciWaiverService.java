package org.borderwave.pci;

import static org.borderwave.access.Roles.COMREG;
import static org.borderwave.access.Roles.OFCOM;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.Objects;
import org.borderwave.access.Caller;
import org.borderwave.access.Callers;
import org.borderwave.problem.Faults;
import org.borderwave.problem.NotFound;
import org.borderwave.rules.MouStatus;
import org.borderwave.text.Formats;
import org.borderwave.time.Today;
import org.jspecify.annotations.Nullable;

/** Exceptions: one regulator proposes, the other accepts, and either can end one. Each step names the version seen. */
@Stateless
@RolesAllowed({COMREG, OFCOM})
public class PciWaiverService {
    private static final int LONGEST_REASON = 2000;
    private static final int MOST_YEARS = 5;

    @Inject
    private Callers callers;

    @Inject
    private PciUpkeep upkeep;

    @Inject
    private MatterRepository matters;

    @Inject
    private Waivers waivers;

    @Inject
    private MouStatus mou;

    @Inject
    private Today today;

    public void propose(long id, long version, String reason, @Nullable LocalDate lastDay) {
        Caller caller = callers.current();
        PciMatter matter = lock(id, version, caller);
        mou.requireInForce();
        var faults = new Faults();
        String why = reason(faults, "reason", reason);
        LocalDate day = today.date();
        if (lastDay == null || lastDay.isBefore(day) || lastDay.isAfter(day.plusYears(MOST_YEARS))) {
            faults.add("lastDay", "Enter a date from today to " + Formats.date(day.plusYears(MOST_YEARS)) + ".");
        }
        faults.throwIfAny();
        matter.propose(caller.country(), why, Objects.requireNonNull(lastDay));
        announce(matter, caller, "proposed an exception until " + Formats.date(lastDay), why);
    }

    public void accept(long id, long version) {
        Caller caller = callers.current();
        PciMatter matter = lock(id, version, caller);
        mou.requireInForce();
        PciWaiver waiver = matter.grant(caller.country(), callers.stamp(caller).at());
        announce(matter, caller, "accepted the exception, which runs until " + Formats.date(waiver.lastDay()), "");
    }

    /** Declines the other regulator's proposal, or withdraws the caller's own. */
    public void decline(long id, long version, String reason) {
        Caller caller = callers.current();
        PciMatter matter = lock(id, version, caller);
        String why = endReason(reason);
        boolean own = matter.dropProposal().proposer() == caller.country();
        announce(matter, caller, (own ? "withdrew" : "declined") + " the proposed exception", why);
    }

    public void end(long id, long version, String reason) {
        Caller caller = callers.current();
        PciMatter matter = lock(id, version, caller);
        String why = endReason(reason);
        matter.endException(callers.stamp(caller).at());
        announce(matter, caller, "ended the exception", why);
    }

    private PciMatter lock(long id, long version, Caller caller) {
        upkeep.lockAndCatchUp();
        PciMatter matter = matters.find(id)
                .filter(found -> found.readableBy(caller.party()))
                .orElseThrow(NotFound::new);
        matter.requireVersion(version);
        return matter;
    }

    private void announce(PciMatter matter, Caller caller, String deed, String reason) {
        waivers.announce(matter, callers.stamp(caller), caller.party(), caller.organisation() + " " + deed, reason);
    }

    private static String endReason(String text) {
        var faults = new Faults();
        String why = reason(faults, "endReason", text);
        faults.throwIfAny();
        return why;
    }

    private static String reason(Faults faults, String field, String text) {
        return faults.requiredText(field, text, LONGEST_REASON, "Give your reason.");
    }
}
