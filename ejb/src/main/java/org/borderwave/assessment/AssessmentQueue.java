package org.borderwave.assessment;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.Collection;
import org.borderwave.territory.Country;

/**
 * Has cells assessed in the background once the caller's transaction commits. Each licensee concerned gets a job of
 * its own, and reads {@code why} as its title: a short phrase with no full stop, such as "New terrain". A cell keeps
 * its assessment until the new one is stored, and for good if that one is still up to date.
 */
@ApplicationScoped
public class AssessmentQueue {
    @Inject
    private QueueRepository queue;

    @Inject
    private Clock clock;

    public void reassess(String why, Collection<Long> cellIds) {
        queue.addCells(why, false, cellIds, clock.instant());
    }

    public void reassessCountry(String why, Country country) {
        queue.addCountry(why, country, clock.instant());
    }

    public void reassessAll(String why) {
        for (Country country : Country.values()) {
            reassessCountry(why, country);
        }
    }
}
