package org.borderwave.arrangement;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.borderwave.access.Party;
import org.borderwave.store.Json;
import org.borderwave.store.Page;
import org.borderwave.store.PageRequest;
import org.borderwave.store.PagedQuery;
import org.borderwave.store.Repository;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
public class ArrangementRepository extends Repository<Arrangement> {
    private static final List<Stage> LIVE =
            Stream.of(Stage.values()).filter(stage -> !stage.ended()).toList();
    private static final String HAS_PARTY =
            "exists (select 1 from Arrangement x join x.parties p where x = a and p.id = ?)";
    private static final String SUBMITTED =
            "exists (select 1 from ArrangementVersion v where v.arrangement = a and v.submitted)";

    public ArrangementRepository() {
        super(Arrangement.class);
    }

    public String nextReference() {
        Number number = (Number)
                em.createNativeQuery("select nextval('arrangement_number')").getSingleResult();
        return String.format(Locale.ROOT, "ARR-%04d", number.longValue());
    }

    public Page<Arrangement> visibleTo(Party party, @Nullable Stage stage, PageRequest request) {
        return visibleTo(party)
                .where("a.stage = ?", stage)
                .searching("a.reference", "a.title")
                .sorting("reference", "a.reference")
                .sorting("title", "a.title")
                .sorting("stage", "a.stage")
                .fetch(request, "a.reference desc");
    }

    /** Those that have not ended, oldest first. */
    public List<Arrangement> liveFor(Party party) {
        return visibleTo(party)
                .where("a.stage in ?", LIVE)
                .fetch(PageRequest.firstOf(PageRequest.MAX_SIZE), "a.reference")
                .items();
    }

    private PagedQuery<Arrangement> visibleTo(Party party) {
        return party.isRegulator()
                ? paged("a", "").where(SUBMITTED)
                : paged("a", "").where(HAS_PARTY, party.licenseeId());
    }

    public List<Long> liveIds() {
        return em.createQuery("select id from Arrangement where stage in :live order by id", Long.class)
                .setParameter("live", LIVE)
                .getResultList();
    }

    public List<Long> liveIdsOf(long licenseeId) {
        return em.createQuery(
                        "select a.id from Arrangement a join a.parties p where p.id = :licensee and a.stage in :live order by a.id",
                        Long.class)
                .setParameter("licensee", licenseeId)
                .setParameter("live", LIVE)
                .getResultList();
    }

    /** The parties to every live arrangement of these licensees, in the order in which they are locked. */
    public List<Long> partnerIds(Collection<Long> licenseeIds) {
        return em.createQuery(
                        "select distinct p.id from Arrangement a join a.parties p join a.parties given"
                                + " where given.id in :licensees and a.stage in :live order by p.id",
                        Long.class)
                .setParameter("licensees", licenseeIds)
                .setParameter("live", LIVE)
                .getResultList();
    }

    /** In the order in which they are locked. Loads nothing. */
    public List<Long> partyIds(long id) {
        return em.createQuery(
                        "select p.id from Arrangement a join a.parties p where a.id = :id order by p.id", Long.class)
                .setParameter("id", id)
                .getResultList();
    }

    /**
     * For each arrangement, the approved version that has begun by the day. No entity is loaded, so a long transaction
     * always reads what was last committed.
     */
    public List<Agreement> holdingOn(LocalDate day) {
        Map<Long, Agreement> newest = new TreeMap<>();
        List<Object[]> rows = em.createQuery(
                        "select a.id, a.reference, v.terms from ArrangementVersion v join v.arrangement a"
                                + " where v.state = :approved order by v.number",
                        Object[].class)
                .setParameter("approved", VersionState.APPROVED)
                .getResultList();
        if (rows.isEmpty()) {
            return List.of();
        }
        Map<Long, Set<Long>> parties = new HashMap<>();
        em.createQuery("select a.id, p.id from Arrangement a join a.parties p where a.id in :ids", Object[].class)
                .setParameter("ids", rows.stream().map(row -> (Long) row[0]).toList())
                .getResultList()
                .forEach(row -> parties.computeIfAbsent((Long) row[0], id -> new HashSet<>())
                        .add((Long) row[1]));
        for (Object[] row : rows) {
            long id = (Long) row[0];
            Terms terms = Json.read((String) row[2], Terms.class);
            if (!terms.firstDay().isAfter(day)) {
                newest.put(id, new Agreement(id, (String) row[1], parties.getOrDefault(id, Set.of()), terms));
            }
        }
        return List.copyOf(newest.values());
    }
}
