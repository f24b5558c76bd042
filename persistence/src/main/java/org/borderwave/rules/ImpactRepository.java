package org.borderwave.rules;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.borderwave.station.RegisteredCell;
import org.borderwave.store.Repository;

@ApplicationScoped
public class ImpactRepository extends Repository<RuleImpact> {
    public ImpactRepository() {
        super(RuleImpact.class);
    }

    /** Drops any earlier count of the set. */
    public RuleImpact start(DatedRuleSet set, Instant now) {
        lock(set.getId()).ifPresent(em::remove);
        em.flush();
        long cells = em.createQuery("select count(*) from RegisteredCell where withdrawn = false", Long.class)
                .getSingleResult();
        return add(new RuleImpact(set.getId(), cells, now));
    }

    /** Locks the oldest unfinished count of an open set that nobody else is working on. */
    public Optional<RuleImpact> claim() {
        List<?> ids = em.createNativeQuery("""
                        select i.rule_set_id from rule_impact i join dated_rule_set s on s.id = i.rule_set_id
                        where not i.finished and s.state in ('DRAFT', 'PROPOSED')
                        order by i.started_at limit 1 for update of i skip locked
                        """).getResultList();
        return ids.stream().findFirst().flatMap(id -> find(((Number) id).longValue()));
    }

    public List<RegisteredCell> cellsAfter(long cellId, int most) {
        return em.createQuery(
                        "from RegisteredCell c join fetch c.station join fetch c.revision left join fetch c.assessment"
                                + " where c.withdrawn = false and c.id > :id order by c.id",
                        RegisteredCell.class)
                .setParameter("id", cellId)
                .setMaxResults(most)
                .getResultList();
    }
}
