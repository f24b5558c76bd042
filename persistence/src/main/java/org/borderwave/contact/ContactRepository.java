package org.borderwave.contact;

import jakarta.enterprise.context.ApplicationScoped;
import org.borderwave.access.Party;
import org.borderwave.store.Page;
import org.borderwave.store.PageRequest;
import org.borderwave.store.PagedQuery;
import org.borderwave.store.Repository;

@ApplicationScoped
public class ContactRepository extends Repository<ContactPoint> {
    public ContactRepository() {
        super(ContactPoint.class);
    }

    public Page<ContactPoint> visibleTo(Party party, PageRequest request) {
        PagedQuery<ContactPoint> query = paged("c", "join fetch c.licensee o");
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
        return em.createQuery("select count(*) from ContactPoint where licensee.id = :id", Long.class)
                        .setParameter("id", licenseeId)
                        .getSingleResult()
                > 0;
    }
}
