package org.borderwave.arrangement;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import org.borderwave.licence.LicencesChanged;

/** Starts, warns of and ends arrangements as days pass and licences change. */
@ApplicationScoped
public class ArrangementCalendar {
    @Inject
    private ArrangementRepository arrangements;

    @Inject
    private ArrangementAccess access;

    @Inject
    private Settlement settlement;

    @Inject
    private ThirdParties thirdParties;

    @Transactional
    public List<Long> live() {
        return arrangements.liveIds();
    }

    @Transactional
    public void settle(long id) {
        Arrangement arrangement = access.lock(id).orElseThrow();
        settlement.settle(arrangement);
        thirdParties.notifyNew(arrangement);
    }

    void licencesChanged(@Observes LicencesChanged event) {
        arrangements.liveIdsOf(event.licenseeId()).forEach(this::settle);
    }
}
