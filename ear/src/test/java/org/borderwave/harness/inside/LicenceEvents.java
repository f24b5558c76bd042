package org.borderwave.harness.inside;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.borderwave.licence.LicencesChanged;

/** Counts the times that each licensee's holdings were said to have changed. */
@ApplicationScoped
public class LicenceEvents {
    private final List<Long> licenseeIds = new CopyOnWriteArrayList<>();

    void observe(@Observes LicencesChanged event) {
        licenseeIds.add(event.licenseeId());
    }

    public long countFor(long licenseeId) {
        return licenseeIds.stream().filter(id -> id == licenseeId).count();
    }
}
