package org.borderwave.rules;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.List;
import org.borderwave.store.Repository;

@ApplicationScoped
public class RuleSetRepository extends Repository<DatedRuleSet> {
    public RuleSetRepository() {
        super(DatedRuleSet.class);
    }

    /** The latest approved set dated on or before the day. */
    public DatedRuleSet inForceOn(LocalDate day) {
        return em.createQuery(
                        "from DatedRuleSet where state = :state and effectiveFrom <= :day order by effectiveFrom desc",
                        DatedRuleSet.class)
                .setParameter("state", RuleSetState.APPROVED)
                .setParameter("day", day)
                .setMaxResults(1)
                .getSingleResult();
    }

    /** The latest date first. */
    public List<DatedRuleSet> in(RuleSetState... states) {
        return em.createQuery(
                        "from DatedRuleSet where state in :states order by effectiveFrom desc, id desc",
                        DatedRuleSet.class)
                .setParameter("states", List.of(states))
                .getResultList();
    }

    /** Holds off every other change to rule sets and withdrawals until commit. Call it before loading any. */
    public void lockAll() {
        em.createNativeQuery("select cast(pg_advisory_xact_lock(hashtext('rule sets')) as text)")
                .getSingleResult();
    }

    /** Only one approved set may have a date, so the one that gives way is written first. */
    public void replace(DatedRuleSet coming) {
        coming.move(RuleSetState.APPROVED, RuleSetState.REPLACED);
        em.flush();
    }
}
