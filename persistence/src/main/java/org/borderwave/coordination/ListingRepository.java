package org.borderwave.coordination;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.borderwave.station.RegisteredCell;
import org.borderwave.store.Page;
import org.borderwave.store.PageRequest;
import org.borderwave.store.Repository;

@ApplicationScoped
public class ListingRepository extends Repository<Listing> {
    public ListingRepository() {
        super(Listing.class);
    }

    /** By cell id. */
    public Map<Long, Listing> inForceFor(Collection<RegisteredCell> cells) {
        return em
                .createQuery("from Listing l where l.cell in :cells and l.voidedAt is null", Listing.class)
                .setParameter("cells", cells)
                .getResultList()
                .stream()
                .collect(Collectors.toMap(listing -> listing.cell().getId(), listing -> listing));
    }

    public Page<Listing> list(boolean voided, PageRequest request) {
        return paged(
                        "l",
                        "join fetch l.agreedCase k join fetch k.cell c join fetch c.station s join fetch s.licensee o"
                                + " join fetch k.assessment a join fetch a.revision r")
                .where(voided ? "l.voidedAt is not null" : "l.voidedAt is null")
                .searching("r.name", "o.name", "k.reference")
                .sorting("name", "r.name")
                .sorting("agreed", "k.closed.at")
                .sorting("voided", "l.voidedAt")
                .fetch(request, "r.name, r.sector");
    }

    public Optional<Listing> findByCase(CoordinationCase agreed) {
        return em
                .createQuery("from Listing where agreedCase = :agreed", Listing.class)
                .setParameter("agreed", agreed)
                .getResultList()
                .stream()
                .findFirst();
    }
}
