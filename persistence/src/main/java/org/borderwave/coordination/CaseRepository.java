package org.borderwave.coordination;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.borderwave.access.Party;
import org.borderwave.station.CellRepository;
import org.borderwave.station.RegisteredCell;
import org.borderwave.store.Page;
import org.borderwave.store.PageRequest;
import org.borderwave.store.PagedQuery;
import org.borderwave.store.Repository;
import org.borderwave.territory.Country;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
public class CaseRepository extends Repository<CoordinationCase> {
    @Inject
    private CellRepository cells;

    public CaseRepository() {
        super(CoordinationCase.class);
    }

    /** Such as "IRL-2026-0007". */
    public String nextReference(Country country, LocalDate today) {
        var number =
                (Number) em.createNativeQuery("select nextval('case_number')").getSingleResult();
        return String.format(Locale.ROOT, "%s-%d-%04d", country.ituSymbol(), today.getYear(), number.longValue());
    }

    /** Locks the station, so that a decision and an edit of the cell cannot cross. */
    @Override
    public Optional<CoordinationCase> lock(long id) {
        return em
                .createQuery("select cell.id from CoordinationCase where id = :id", Long.class)
                .setParameter("id", id)
                .getResultList()
                .stream()
                .findFirst()
                .flatMap(cells::lock)
                .flatMap(cell -> find(id));
    }

    /** Each cell's newest case, by cell id. */
    public Map<Long, CoordinationCase> latestOf(Collection<RegisteredCell> ofCells) {
        Map<Long, CoordinationCase> latest = new HashMap<>();
        of(ofCells).forEach(found -> latest.putIfAbsent(found.cell().getId(), found));
        return latest;
    }

    /** Newest first. */
    public List<CoordinationCase> of(Collection<RegisteredCell> ofCells) {
        return em.createQuery(
                        "from CoordinationCase k where k.cell in :cells order by k.requested.at desc, k.id desc",
                        CoordinationCase.class)
                .setParameter("cells", ofCells)
                .getResultList();
    }

    public Page<CoordinationCase> visibleTo(Party party, @Nullable CaseState state, PageRequest request) {
        PagedQuery<CoordinationCase> query = list().where("k.state = ?", state).where("o.id = ?", party.licenseeId());
        if (party.isRegulator()) {
            query.where("k.sent.at is not null or o.country = ?", party.country());
        }
        return query.fetch(request, "k.closed.at desc nulls first, k.requested.at");
    }

    /** The cases of one country's licensees that are in this state, oldest first. */
    public Page<CoordinationCase> waiting(Country requesting, CaseState state, PageRequest request) {
        return list().where("k.state = ?", state)
                .where("o.country = ?", requesting)
                .fetch(request, "k.requested.at");
    }

    // Searches the revision's name: the station's present one is not the other regulator's to know.
    private PagedQuery<CoordinationCase> list() {
        return paged(
                        "k",
                        "join fetch k.cell c join fetch c.station s join fetch s.licensee o"
                                + " join fetch k.assessment a join fetch a.revision r")
                .searching("k.reference", "r.name", "o.name")
                .sorting("reference", "k.reference")
                .sorting("name", "r.name")
                .sorting("licensee", "o.name")
                .sorting("state", "k.state")
                .sorting("margin", "a.marginDb")
                .sorting("requested", "k.requested.at");
    }
}
