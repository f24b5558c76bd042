package org.borderwave.arrangement;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Optional;
import org.borderwave.access.Caller;
import org.borderwave.access.Callers;
import org.borderwave.access.Party;
import org.borderwave.licence.LicenseeRepository;
import org.borderwave.problem.Faults;
import org.borderwave.problem.NotFound;

/** Finds and locks arrangements for a caller. To anyone who may not see one, it does not exist. */
@ApplicationScoped
public class ArrangementAccess {
    private static final int LONGEST_REASON = 2000;

    @Inject
    private Callers callers;

    @Inject
    private ArrangementRepository arrangements;

    @Inject
    private LicenseeRepository licensees;

    Signer signer() {
        Caller caller = callers.current();
        return new Signer(caller.party(), caller.organisation(), callers.stamp(caller));
    }

    Arrangement read(long id, Party viewer) {
        return visible(arrangements.find(id), viewer);
    }

    ArrangementVersion read(long id, int number, Party viewer) {
        return read(id, viewer)
                .version(number)
                .filter(version -> version.visibleTo(viewer))
                .orElseThrow(NotFound::new);
    }

    Arrangement lock(long id, Party viewer) {
        if (!viewer.isRegulator() && !arrangements.partyIds(id).contains(viewer.licenseeId())) {
            throw new NotFound();
        }
        return visible(lock(id), viewer);
    }

    /** The parties come first, as in a station's edit. Holding them keeps new stations out until the commit. */
    Optional<Arrangement> lock(long id) {
        arrangements.partyIds(id).forEach(licensees::lock);
        return arrangements.lock(id);
    }

    static String reason(String typed) {
        var faults = new Faults();
        String reason = faults.requiredText("reason", typed, LONGEST_REASON, "Give the reason.");
        faults.throwIfAny();
        return reason;
    }

    private static Arrangement visible(Optional<Arrangement> found, Party viewer) {
        return found.filter(it -> !it.versionsFor(viewer).isEmpty()).orElseThrow(NotFound::new);
    }
}
