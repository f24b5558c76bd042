package org.borderwave.arrangement;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import org.borderwave.store.Repository;

@ApplicationScoped
public class ThirdPartyRepository extends Repository<ThirdParty> {
    public ThirdPartyRepository() {
        super(ThirdParty.class);
    }

    public List<ThirdParty> of(ArrangementVersion version) {
        return em.createQuery(
                        "from ThirdParty t join fetch t.licensee o where t.version = :version order by o.name",
                        ThirdParty.class)
                .setParameter("version", version)
                .getResultList();
    }

    /** Newest first. */
    public List<ThirdParty> sentTo(long licenseeId, int most) {
        return em.createQuery(
                        "from ThirdParty t join fetch t.version v join fetch v.arrangement"
                                + " where t.licensee.id = :licensee order by t.notifiedAt desc, t.id desc",
                        ThirdParty.class)
                .setParameter("licensee", licenseeId)
                .setMaxResults(most)
                .getResultList();
    }

    /** Without loading anything, so that the arrangement can be locked first. */
    public Optional<Long> arrangementId(long id, long licenseeId) {
        return em
                .createQuery(
                        "select t.version.arrangement.id from ThirdParty t where t.id = :id and t.licensee.id = :licensee",
                        Long.class)
                .setParameter("id", id)
                .setParameter("licensee", licenseeId)
                .getResultList()
                .stream()
                .findFirst();
    }
}
