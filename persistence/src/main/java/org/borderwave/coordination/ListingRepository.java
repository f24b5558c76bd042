package org.borderwave.coordination;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.borderwave.station.RegisteredCell;
import org.borderwave.store.Page;
import org.borderwave.store.PageRequest;
import org.borderwave.store.PagedQuery;
import org.borderwave.store.Repository;
import org.borderwave.text.Formats;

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
                .collect(Collectors.toMap(
                        listing -> Objects.requireNonNull(listing.cell()).getId(), listing -> listing));
    }

    /** By item id. */
    public Map<Long, Listing> inForceInCases(Collection<Long> caseIds) {
        return em
                .createQuery("from Listing l where l.item.parent.id in :ids and l.voidedAt is null", Listing.class)
                .setParameter("ids", caseIds)
                .getResultList()
                .stream()
                .collect(Collectors.toMap(listing -> listing.item().getId(), listing -> listing));
    }

    /** The newest entry of each cell of the case, by item id. */
    public Map<Long, Listing> ofCase(CoordinationCase agreed) {
        Map<Long, Listing> newest = new HashMap<>();
        em.createQuery(
                        "from Listing l where l.item.parent = :agreed order by l.voidedAt nulls last, l.agreedAt",
                        Listing.class)
                .setParameter("agreed", agreed)
                .getResultList()
                .forEach(listing -> newest.put(listing.item().getId(), listing));
        return newest;
    }

    /** For entries that replace others: only one of a cell may be in force, so the old ones' end is written first. */
    public void addSuccessors(List<Listing> successors) {
        em.flush();
        successors.forEach(this::add);
    }

    public Page<Listing> list(ListingFilter filter, PageRequest request) {
        PagedQuery<Listing> query =
                paged("l", "join fetch l.item i join fetch i.parent k left join fetch k.licensee o");
        LocalDate on = filter.on();
        if (on == null) {
            query.where(filter.voided() ? "l.voidedAt is not null" : "l.voidedAt is null");
        } else {
            Instant end = on.plusDays(1).atStartOfDay(Formats.ZONE).toInstant();
            query.where("l.agreedAt < ?", end)
                    .where(filter.voided() ? "l.voidedAt < ?" : "l.voidedAt is null or l.voidedAt >= ?", end);
        }
        return query.where("k.country = ?", filter.country())
                .searching("i.title", "o.name", "k.reference", "replace(substring(i.records, 205, 15), ' ', '')")
                .sorting("name", "i.title")
                .sorting("agreed", "l.agreedAt")
                .sorting("voided", "l.voidedAt")
                .fetch(request, "i.title");
    }

    public List<Listing> all(ListingFilter filter, String search) {
        List<Listing> all = new ArrayList<>();
        List<Listing> page;
        do {
            page = list(filter, new PageRequest(all.size(), PageRequest.MAX_SIZE, "", false, search))
                    .items();
            all.addAll(page);
        } while (page.size() == PageRequest.MAX_SIZE);
        return all;
    }

    public Optional<Listing> findByDigest(String digest) {
        return em
                .createQuery("from Listing where digest = :digest", Listing.class)
                .setParameter("digest", digest)
                .getResultList()
                .stream()
                .findFirst();
    }
}
