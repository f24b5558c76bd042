package org.borderwave.station;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.borderwave.access.Party;
import org.borderwave.antenna.MeasuredPattern;
import org.borderwave.antenna.PatternRepository;
import org.borderwave.antenna.StoredPattern;
import org.borderwave.history.Stamp;
import org.borderwave.store.Page;
import org.borderwave.store.PageRequest;
import org.borderwave.store.PagedQuery;
import org.borderwave.store.Repository;
import org.borderwave.territory.Position;

@ApplicationScoped
public class CellRepository extends Repository<RegisteredCell> {
    private static final String JOINS =
            "join fetch c.station s join fetch s.licensee o join fetch c.revision left join fetch c.assessment a";
    private static final String BY_NAME = "s.name, c.sector";
    private static final String OF_PARTY = " where not c.withdrawn and c.station.licensee.country = :country"
            + " and (:licensee is null or c.station.licensee.id = :licensee)";

    @Inject
    private PatternRepository patterns;

    @Inject
    private StationRepository stations;

    public CellRepository() {
        super(RegisteredCell.class);
    }

    public RegisteredCell register(Station station, Cell parameters, Stamp stamp) {
        // Storing a pattern flushes, which must not happen while the cell has no revision.
        Optional<StoredPattern> pattern = storedPattern(parameters);
        RegisteredCell cell = add(new RegisteredCell(station, parameters.sector()));
        station.attach(cell);
        adopt(cell, new CellRevision(cell, 1, parameters, pattern.orElse(null), stamp), true);
        return cell;
    }

    /** A material revision is one that voids coordination; it also drops the assessment. */
    public void revise(RegisteredCell cell, Cell parameters, boolean material, Stamp stamp) {
        int number = cell.revision().number() + 1;
        adopt(
                cell,
                new CellRevision(
                        cell, number, parameters, storedPattern(parameters).orElse(null), stamp),
                material);
    }

    private void adopt(RegisteredCell cell, CellRevision revision, boolean material) {
        em.persist(revision);
        cell.adopt(revision, material);
    }

    private Optional<StoredPattern> storedPattern(Cell parameters) {
        return parameters.antenna().pattern() instanceof MeasuredPattern measured
                ? Optional.of(patterns.intern(measured))
                : Optional.empty();
    }

    /** Locks the cell's station, which guards the cell. */
    @Override
    public Optional<RegisteredCell> lock(long id) {
        return em
                .createQuery("select station.id from RegisteredCell where id = :id", Long.class)
                .setParameter("id", id)
                .getResultList()
                .stream()
                .findFirst()
                .flatMap(stations::lock)
                .flatMap(station -> find(id));
    }

    /** A licensee's own cells, or all those of a regulator's country. */
    public Page<RegisteredCell> visibleTo(Party party, CellFilter filter, PageRequest request) {
        return listed(party, filter).fetch(request, BY_NAME);
    }

    /** The same list, whole. */
    public List<Long> idsVisibleTo(Party party, CellFilter filter, PageRequest request) {
        return listed(party, filter).selectAll("c.id", Long.class, request, BY_NAME);
    }

    public List<CellPoint> pointsVisibleTo(Party party, CellFilter filter, String search) {
        return listed(party, filter)
                .selectAll(
                        "s.id, s.name, s.latitudeDeg, s.longitudeDeg, c.standing",
                        Object[].class,
                        PageRequest.searching(search),
                        "s.id")
                .stream()
                .map(row -> new CellPoint(
                        (Long) row[0], (String) row[1], new Position((Double) row[2], (Double) row[3]), (Standing)
                                row[4]))
                .toList();
    }

    /** With all that a list or an assessment reads, in no order. Give it a few thousand ids at most. */
    public List<RegisteredCell> withIds(Collection<Long> ids) {
        return em.createQuery("select c from RegisteredCell c " + JOINS + " where c.id in :ids", RegisteredCell.class)
                .setParameter("ids", ids)
                .getResultList();
    }

    /** The measured patterns on the licensee's cells, whether or not its library still has them. */
    public List<MeasuredPattern> patternsInUse(long licenseeId) {
        return em
                .createQuery(
                        "from StoredPattern p where p.digest in (select c.revision.pattern.digest from RegisteredCell c"
                                + " where c.station.licensee.id = :licensee and not c.withdrawn) order by p.digest",
                        StoredPattern.class)
                .setParameter("licensee", licenseeId)
                .getResultList()
                .stream()
                .map(StoredPattern::pattern)
                .toList();
    }

    private PagedQuery<RegisteredCell> listed(Party party, CellFilter filter) {
        return paged("c", JOINS)
                .where("not c.withdrawn")
                .where("o.country = ?", party.country())
                .where("o.id = ?", party.licenseeId())
                .where("o.id = ?", filter.licenseeId())
                .where("c.standing = ?", filter.standing())
                .where("a.provisional = ?", filter.provisional())
                .searching("s.name")
                .sorting("name", "s.name")
                .sorting("licensee", "o.name")
                .sorting("standing", "c.standing")
                .sorting("margin", "a.marginDb")
                .sorting("changed", "s.changed.at");
    }

    public Map<Standing, Long> countByStanding(Party party) {
        Map<Standing, Long> counts = new EnumMap<>(Standing.class);
        em.createQuery(
                        "select c.standing, count(*) from RegisteredCell c" + OF_PARTY + " group by c.standing",
                        Object[].class)
                .setParameter("country", party.country())
                .setParameter("licensee", party.licenseeId())
                .getResultList()
                .forEach(row -> counts.put((Standing) row[0], (Long) row[1]));
        return counts;
    }

    public long countProvisional(Party party) {
        return em.createQuery(
                        "select count(*) from RegisteredCell c" + OF_PARTY + " and c.assessment.provisional",
                        Long.class)
                .setParameter("country", party.country())
                .setParameter("licensee", party.licenseeId())
                .getSingleResult();
    }
}
