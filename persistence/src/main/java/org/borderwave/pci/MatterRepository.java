package org.borderwave.pci;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Collection;
import java.util.List;
import org.borderwave.access.Party;
import org.borderwave.store.Page;
import org.borderwave.store.PageRequest;
import org.borderwave.store.PagedQuery;
import org.borderwave.store.Repository;
import org.borderwave.territory.Position;

@ApplicationScoped
public class MatterRepository extends Repository<PciMatter> {
    private static final String LIVE = "m.state <> org.borderwave.pci.MatterState.CLOSED";
    private static final String ORDER = "m.gravity, m.centreHz, m.pci";
    private static final String OWN_STATION =
            "s.licensee.country = :country and (:licensee is null or s.licensee.id = :licensee)";

    /** How many matters of a kind and state one reader has. */
    public record Tally(String reader, PciFinding.Kind kind, MatterState state, long count) {}

    /** A station that takes part in an open matter of a kind. */
    public record Troubled(long stationId, String name, Position position, PciFinding.Kind kind) {}

    public MatterRepository() {
        super(PciMatter.class);
    }

    /** A search is for a PCI or for one of the viewer's own stations, since a hit would betray a rival's. */
    public Page<PciMatter> visibleTo(Party viewer, MatterFilter filter, PageRequest request) {
        PagedQuery<PciMatter> query = paged("m", "")
                .where("? member of m.readers", PciMatter.readerKey(viewer))
                .where(
                        "? member of m.readers",
                        filter.licenseeId() == null ? null : PciMatter.readerKey(filter.licenseeId()))
                .where("m.kind = ?", filter.kind())
                .where("m.state = ?", filter.state())
                .sorting("kind", "m.gravity")
                .sorting("channel", "m.centreHz")
                .sorting("pci", "m.pci")
                .sorting("since", "m.since");
        if (filter.state() == null) {
            query.where(LIVE);
        }
        if (request.search().matches("[0-9]{1,4}")) {
            query.where("m.pci = ?", Integer.valueOf(request.search()));
        } else if (!request.search().isEmpty()) {
            query.where(
                    "m.id in (select x.id from PciMatter x join x.stationIds sid where sid in ?)",
                    stationsNamed(viewer, request.search()));
        }
        return query.fetch(request, ORDER);
    }

    private List<Long> stationsNamed(Party viewer, String text) {
        return em.createQuery(
                        "select s.id from Station s where locate(lower(:text), lower(s.name)) > 0 and " + OWN_STATION,
                        Long.class)
                .setParameter("text", text)
                .setParameter("country", viewer.country())
                .setParameter("licensee", viewer.licenseeId())
                .getResultList();
    }

    public List<PciMatter> liveOn(Collection<Long> hertz) {
        return em.createQuery(
                        "from PciMatter m where m.centreHz in :hertz and " + LIVE + " order by m.id", PciMatter.class)
                .setParameter("hertz", hertz)
                .getResultList();
    }

    public List<PciMatter> liveAt(Collection<Long> stationIds) {
        return em.createQuery(
                        "from PciMatter m where m.id in (select x.id from PciMatter x join x.stationIds sid where sid in :ids) and "
                                + LIVE + " order by " + ORDER + ", m.id",
                        PciMatter.class)
                .setParameter("ids", stationIds)
                .getResultList();
    }

    public List<PciMatter> withKeys(Collection<String> keys) {
        return em.createQuery("from PciMatter where matterKey in :keys", PciMatter.class)
                .setParameter("keys", keys)
                .getResultList();
    }

    /** Those with an exception that is proposed or in force. */
    public List<PciMatter> withWaivers() {
        return em.createQuery(
                        "from PciMatter m where m.proposed.lastDay is not null or m.granted.lastDay is not null order by m.id",
                        PciMatter.class)
                .getResultList();
    }

    /** Counts only what the viewer may read. */
    public List<Tally> tallies(Party viewer) {
        return em
                .createQuery(
                        "select r, m.kind, m.state, count(*) from PciMatter m join m.readers r where :viewer member of m.readers and "
                                + LIVE + " group by r, m.kind, m.state",
                        Object[].class)
                .setParameter("viewer", PciMatter.readerKey(viewer))
                .getResultList()
                .stream()
                .map(row -> new Tally((String) row[0], (PciFinding.Kind) row[1], (MatterState) row[2], (Long) row[3]))
                .toList();
    }

    /** The viewer's own stations alone, by name and then gravest kind first. */
    public List<Troubled> troubled(Party viewer) {
        return em
                .createQuery(
                        "select distinct s.id, s.name, s.latitudeDeg, s.longitudeDeg, m.kind, m.gravity"
                                + " from PciMatter m join m.stationIds sid join Station s on s.id = sid"
                                + " where m.state = :open and " + OWN_STATION + " order by s.name, s.id, m.gravity",
                        Object[].class)
                .setParameter("open", MatterState.OPEN)
                .setParameter("country", viewer.country())
                .setParameter("licensee", viewer.licenseeId())
                .getResultList()
                .stream()
                .map(row -> new Troubled(
                        (Long) row[0],
                        (String) row[1],
                        new Position((Double) row[2], (Double) row[3]),
                        (PciFinding.Kind) row[4]))
                .toList();
    }
}
