package org.borderwave.rules;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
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
}
