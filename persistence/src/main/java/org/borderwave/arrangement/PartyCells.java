package org.borderwave.arrangement;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import org.borderwave.station.Carrier;
import org.borderwave.station.FrequencyRange;
import org.borderwave.station.RegisteredCell;
import org.borderwave.station.Standing;
import org.borderwave.store.Bulk;
import org.borderwave.store.Json;

/** The cells of an arrangement's parties. */
@ApplicationScoped
public class PartyCells {
    private static final int CHUNK = 500;

    @PersistenceContext
    private EntityManager em;

    /** Every station, since one that is within the limits now may be in the middle of a reassessment. */
    public void lockStations(Collection<Long> licenseeIds) {
        em.createNativeQuery(
                        "select id from station where licensee_id in (:licensees) and not withdrawn order by id for no key update")
                .setParameter("licensees", List.copyOf(licenseeIds))
                .getResultList();
    }

    /** Hands over, a chunk at a time and by name, the cells that are over the limits and not coordinated. */
    public void overTheLimit(Collection<Long> licenseeIds, Consumer<List<RegisteredCell>> action) {
        List<Long> ids = em.createQuery(
                        "select c.id from RegisteredCell c join c.station s join c.assessment a"
                                + " where s.licensee.id in :licensees and not c.withdrawn and not a.exempt"
                                + " and c.standing <> :coordinated order by s.name, c.sector",
                        Long.class)
                .setParameter("licensees", licenseeIds)
                .setParameter("coordinated", Standing.COORDINATED)
                .getResultList();
        for (List<Long> some : Bulk.chunks(ids, CHUNK)) {
            List<RegisteredCell> chunk = em.createQuery(
                            "from RegisteredCell c join fetch c.station s join fetch c.revision"
                                    + " join fetch c.assessment where c.id in :ids order by s.name, c.sector",
                            RegisteredCell.class)
                    .setParameter("ids", some)
                    .getResultList();
            action.accept(chunk);
            if (ids.size() > CHUNK) {
                release(chunk);
            }
        }
    }

    private void release(List<RegisteredCell> chunk) {
        em.flush();
        for (RegisteredCell cell : chunk) {
            em.detach(cell);
            em.detach(cell.assessment());
        }
    }

    /** Those of the ids that are the licensee's cells, and not withdrawn. */
    public List<RegisteredCell> own(long licenseeId, Collection<Long> ids) {
        return em.createQuery(
                        "from RegisteredCell c join fetch c.revision where c.station.licensee.id = :licensee"
                                + " and c.id in :ids and not c.withdrawn",
                        RegisteredCell.class)
                .setParameter("licensee", licenseeId)
                .setParameter("ids", ids)
                .getResultList();
    }

    /** Each stretch of spectrum on which the licensee has a carrier. */
    public List<FrequencyRange> carrierRanges(long licenseeId) {
        return em
                .createQuery(
                        "select distinct c.revision.carriers from RegisteredCell c"
                                + " where c.station.licensee.id = :licensee and not c.withdrawn",
                        String.class)
                .setParameter("licensee", licenseeId)
                .getResultList()
                .stream()
                .flatMap(json -> Json.readList(json, Carrier[].class).stream())
                .map(Carrier::range)
                .distinct()
                .toList();
    }
}
