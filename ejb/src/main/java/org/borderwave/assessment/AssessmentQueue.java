package org.borderwave.assessment;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.Collection;
import java.util.Optional;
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
    private Event<WorkQueued> queued;

    @Inject
    private Clock clock;

    public void reassess(String why, Collection<Long> cellIds) {
        queue.addCells(why, false, cellIds, clock.instant());
        queued.fire(new WorkQueued());
    }

    public void reassessCountry(String why, Country country) {
        queue.addCountry(why, country, clock.instant());
        queued.fire(new WorkQueued());
    }

    public void reassessAll(String why) {
        for (Country country : Country.values()) {
            reassessCountry(why, country);
        }
    }

    /** For cells that were being saved, unseen, when this terrain had all the others queued. */
    public void reassessMissedByTerrain(String terrainId, String why) {
        queue.addMissedByTerrain(terrainId, why, clock.instant());
        queued.fire(new WorkQueued());
    }

    /** The same for a rule set that has taken effect. */
    public void reassessMissedByRules(long ruleSetId, String why) {
        queue.addMissedByRules(ruleSetId, why, clock.instant());
        queued.fire(new WorkQueued());
    }

    /** For the cells of one licensee, which may cancel the job. Returns its id; there is none without cells. */
    public Optional<Long> assessImported(String why, Collection<Long> cellIds) {
        queued.fire(new WorkQueued());
        return queue.addCells(why, true, cellIds, clock.instant()).stream().findFirst();
    }
}
