package org.borderwave.pci;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import org.borderwave.store.Repository;

@ApplicationScoped
public class PlanRepository extends Repository<StoredPlan> {
    public PlanRepository() {
        super(StoredPlan.class);
    }

    /** A preview that was never applied is no record of anything. */
    public void dropPreviews(long licenseeId, Instant madeBefore) {
        em.createQuery(
                        "delete from StoredPlan p where p.licenseeId = :licensee and p.appliedAt is null and p.made.at < :before")
                .setParameter("licensee", licenseeId)
                .setParameter("before", madeBefore)
                .executeUpdate();
    }
}
