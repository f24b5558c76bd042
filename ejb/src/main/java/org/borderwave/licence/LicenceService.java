package org.borderwave.licence;

import static org.borderwave.access.Roles.COMREG;
import static org.borderwave.access.Roles.LICENSEE;
import static org.borderwave.access.Roles.OFCOM;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.List;
import org.borderwave.access.Caller;
import org.borderwave.access.Callers;
import org.borderwave.history.Journal;
import org.borderwave.problem.NotFound;
import org.borderwave.station.FrequencyRange;
import org.borderwave.station.Technology;
import org.borderwave.time.Today;
import org.jspecify.annotations.Nullable;

/** Licensees and their licences: everyone reads them, and each regulator records its own country's. */
@Stateless
@RolesAllowed({LICENSEE, COMREG, OFCOM})
public class LicenceService {
    @Inject
    private Callers callers;

    @Inject
    private LicenseeRepository licensees;

    @Inject
    private LicenceRepository licences;

    @Inject
    private Journal journal;

    @Inject
    private Today today;

    public List<LicenseeView> licensees() {
        callers.current();
        return licensees.all().stream().map(LicenseeView::of).toList();
    }

    public List<LicenceView> licences() {
        callers.current();
        return licences.all().stream().map(LicenceView::of).toList();
    }

    /** What the licensee holds today. */
    public List<FrequencyRange> spectrumOf(long licenseeId) {
        callers.current();
        return licences.holdingsOn(today.date()).spectrumOf(licenseeId);
    }

    @RolesAllowed({COMREG, OFCOM})
    public long addLicensee(String code, String name) {
        Caller caller = callers.current();
        Licensee licensee = licensees.add(new Licensee(code, name, caller.country()));
        journal.record(licensee, callers.stamp(caller), "Registered.");
        return licensee.getId();
    }

    @RolesAllowed({COMREG, OFCOM})
    public long addLicence(
            long licenseeId,
            List<FrequencyRange> blocks,
            LocalDate from,
            LocalDate to,
            @Nullable Technology technology) {
        Caller caller = callers.current();
        Licensee licensee = licensees.find(licenseeId).orElseThrow(NotFound::new);
        caller.requireReaderOf(licensee);
        journal.record(licensee, callers.stamp(caller), "Licence recorded for " + blocks + ".");
        return licences.add(new Licence(licensee, blocks, from, to, technology)).getId();
    }
}
