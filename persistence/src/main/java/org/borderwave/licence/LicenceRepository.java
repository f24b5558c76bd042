package org.borderwave.licence;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import java.time.LocalDate;
import java.util.List;
import org.borderwave.station.Carrier;
import org.borderwave.station.FrequencyRange;
import org.borderwave.store.Json;
import org.borderwave.store.Page;
import org.borderwave.store.PageRequest;
import org.borderwave.store.Repository;
import org.borderwave.territory.Country;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
public class LicenceRepository extends Repository<Licence> {
    public LicenceRepository() {
        super(Licence.class);
    }

    /** Past, present and future, but not the cancelled. */
    public List<Licence> all() {
        return em.createQuery(
                        "from Licence l join fetch l.licensee o where not l.cancelled order by o.country, o.name, l.id",
                        Licence.class)
                .getResultList();
    }

    public Page<Licence> search(PageRequest request) {
        return paged("l", "join fetch l.licensee o")
                .where("not l.cancelled")
                .searching("o.name")
                .sorting("licensee", "o.name")
                .sorting("country", "o.country")
                .sorting("technology", "l.technology")
                .sorting("validFrom", "l.validFrom")
                .sorting("validTo", "l.validTo")
                .fetch(request, "o.country, o.name, l.validFrom");
    }

    /** Latest first, the cancelled included. */
    public List<Licence> of(Licensee licensee) {
        return em.createQuery(
                        "from Licence where licensee = :licensee order by cancelled, validTo desc, id", Licence.class)
                .setParameter("licensee", licensee)
                .getResultList();
    }

    public List<Licence> awaitingConfirmation(Country country) {
        return em.createQuery(
                        "from Licence l join fetch l.licensee o"
                                + " where o.country = :country and l.declaredAt is not null order by l.declaredAt",
                        Licence.class)
                .setParameter("country", country)
                .getResultList();
    }

    public Holdings holdingsOn(LocalDate day) {
        return Holdings.of(em.createQuery(
                        "from Licence l join fetch l.licensee"
                                + " where not l.cancelled and :day between l.validFrom and l.validTo",
                        Licence.class)
                .setParameter("day", day)
                .getResultList());
    }

    /** Holds off every other change to licensees and licences until commit. Call it before loading a licence. */
    public SettledHoldings lockHoldings() {
        return em.find(SettledHoldings.class, SettledHoldings.ID, LockModeType.PESSIMISTIC_WRITE);
    }

    /** How many of the licensee's cells have a carrier outside this spectrum. Like cells are read once. */
    public long countCellsOutside(long licenseeId, List<FrequencyRange> held) {
        return em
                .createQuery(
                        "select r.carriers, count(*) from RegisteredCell c join c.revision r"
                                + " where not c.withdrawn and c.station.licensee.id = :licensee group by r.carriers",
                        Object[].class)
                .setParameter("licensee", licenseeId)
                .getResultList()
                .stream()
                .filter(row -> !Blocks.cover(held, ranges((String) row[0])))
                .mapToLong(row -> (Long) row[1])
                .sum();
    }

    private static List<FrequencyRange> ranges(String carriers) {
        return Json.readList(carriers, Carrier[].class).stream()
                .map(Carrier::range)
                .toList();
    }

    /** The carriers of a country's cells, without loading the cells. A null licensee stands for all of them. */
    public List<CellSpectrum> cellsIn(Country country, @Nullable Long licenseeId) {
        return em.createQuery(
                        "select c.id, s.name, c.sector, r.carriers, a.lteNeighbours from RegisteredCell c"
                                + " join c.station s join s.licensee o join c.revision r left join c.assessment a"
                                + " where not c.withdrawn and o.country = :country"
                                + " and (:licensee is null or o.id = :licensee) order by s.name, c.sector",
                        Object[].class)
                .setParameter("country", country)
                .setParameter("licensee", licenseeId)
                .getResultStream()
                .map(row -> new CellSpectrum(
                        (Long) row[0], row[1] + ", sector " + row[2], ranges((String) row[3]), (Boolean) row[4]))
                .toList();
    }
}
