package org.borderwave.rules;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import org.borderwave.store.Repository;

@ApplicationScoped
public class RuleSetRepository extends Repository<DatedRuleSet> {
    public RuleSetRepository() {
        super(DatedRuleSet.class);
    }

    public DatedRuleSet inForceOn(LocalDate day) {
        return em.createQuery(
                        "from DatedRuleSet where effectiveFrom <= :day order by effectiveFrom desc", DatedRuleSet.class)
                .setParameter("day", day)
                .setMaxResults(1)
                .getSingleResult();
    }
}
