package org.borderwave.coordination;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.borderwave.store.Repository;

@ApplicationScoped
public class ConsultationRepository extends Repository<Consultation> {
    public ConsultationRepository() {
        super(Consultation.class);
    }

    public List<Consultation> ofCase(CoordinationCase parent) {
        return em.createQuery("from Consultation c join fetch c.licensee where c.parent = :parent", Consultation.class)
                .setParameter("parent", parent)
                .getResultList();
    }

    /** Those whose case is still open, soonest due first. */
    public List<Consultation> openFor(long licenseeId) {
        return em.createQuery(
                        "from Consultation c join fetch c.parent k where c.licensee.id = :licensee"
                                + " and k.closedAt is null order by c.replyBy, c.id",
                        Consultation.class)
                .setParameter("licensee", licenseeId)
                .getResultList();
    }
}
