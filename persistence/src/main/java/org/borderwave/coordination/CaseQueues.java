package org.borderwave.coordination;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.LocalDate;
import java.util.List;
import org.borderwave.access.Party;
import org.borderwave.hcm.HcmStatus;
import org.borderwave.territory.Country;
import org.jspecify.annotations.Nullable;

/** The work that cases and their listings hold for someone, soonest due first. */
@ApplicationScoped
public class CaseQueues {
    @PersistenceContext
    private EntityManager em;

    /** Some listed cells of one case, and the first of their last days for the notice of use. */
    public record Listed(
            long caseId,
            String reference,
            long cells,
            @Nullable LocalDate useDueOn) {}

    /** A regulator's are those of both countries, so the caller leaves out what is not yet sent to it. */
    public List<CoordinationCase> open(Party party) {
        return em.createQuery(
                        "from CoordinationCase k left join fetch k.licensee o where k.closedAt is null"
                                + " and (:licensee is null or o.id = :licensee)"
                                + " order by k.timetable.dueOn nulls last, k.requested.at",
                        CoordinationCase.class)
                .setParameter("licensee", party.licenseeId())
                .getResultList();
    }

    public List<Listed> awaitingUse(long licenseeId) {
        return listed("k.licensee.id = ?1 and l.useDueOn is not null", licenseeId);
    }

    public List<Listed> needingUseReminder(Country requesting, LocalDate today) {
        return listed("k.country = ?1 and l.useDueOn < ?2 and l.useReminded = false", requesting, today);
    }

    public List<Listed> provisional(Country requesting) {
        return listed("k.country = ?1 and l.answer = ?2", requesting, HcmStatus.D);
    }

    private List<Listed> listed(String condition, Object... arguments) {
        var query = em.createQuery(
                "select k.id, k.reference, count(*), min(l.useDueOn) from Listing l join l.item i join i.parent k"
                        + " where l.voidedAt is null and " + condition
                        + " group by k.id, k.reference order by min(l.useDueOn), k.id",
                Object[].class);
        for (int i = 0; i < arguments.length; i++) {
            query.setParameter(i + 1, arguments[i]);
        }
        return query.getResultList().stream()
                .map(row -> new Listed((Long) row[0], (String) row[1], (Long) row[2], (LocalDate) row[3]))
                .toList();
    }
}
