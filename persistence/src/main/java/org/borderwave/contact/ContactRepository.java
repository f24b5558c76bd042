package org.borderwave.contact;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.borderwave.access.Party;
import org.borderwave.store.Page;
import org.borderwave.store.PageRequest;
import org.borderwave.store.PagedQuery;
import org.borderwave.store.Repository;
import org.borderwave.territory.Country;

@ApplicationScoped
public class ContactRepository extends Repository<ContactPoint> {
    public ContactRepository() {
        super(ContactPoint.class);
    }

    public Page<ContactPoint> visibleTo(Party party, PageRequest request) {
        PagedQuery<ContactPoint> query = paged("c", "join fetch c.licensee o").where("c.erasedAt is null");
        if (party.isRegulator()) {
            query.where("c.consentedAt is not null or o.country = ?", party.country());
        } else {
            query.where("c.consentedAt is not null or o.id = ?", party.licenseeId());
        }
        return query.searching("o.name", "c.name", "c.email")
                .sorting("licensee", "o.name")
                .sorting("purpose", "c.purpose")
                .sorting("name", "c.name")
                .fetch(request, "o.name, c.purpose");
    }

    public boolean anyOf(long licenseeId) {
        return !of(licenseeId).isEmpty();
    }

    /** Shared or not, but not the erased. */
    public List<ContactPoint> of(long licenseeId) {
        return em.createQuery(
                        "from ContactPoint where licensee.id = :id and erasedAt is null order by id",
                        ContactPoint.class)
                .setParameter("id", licenseeId)
                .getResultList();
    }

    public List<ContactPoint> sharedIn(Country country) {
        return em.createQuery(
                        "from ContactPoint c join fetch c.licensee o"
                                + " where o.country = :country and c.consentedAt is not null order by c.purpose, c.name",
                        ContactPoint.class)
                .setParameter("country", country)
                .getResultList();
    }
}
