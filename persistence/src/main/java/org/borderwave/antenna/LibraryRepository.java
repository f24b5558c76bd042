package org.borderwave.antenna;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.borderwave.access.Party;
import org.borderwave.store.Page;
import org.borderwave.store.PageRequest;
import org.borderwave.store.Repository;

@ApplicationScoped
public class LibraryRepository extends Repository<LibraryAntenna> {
    private static final String IN_USE = " where a.licensee.id = :licensee and a.retired = false";

    public LibraryRepository() {
        super(LibraryAntenna.class);
    }

    /** The licensee's patterns that are not retired, by name and in its order. No two names differ in case alone. */
    public Map<String, MeasuredPattern> patternsOf(long licenseeId) {
        Map<String, MeasuredPattern> byName = new LinkedHashMap<>();
        em.createQuery("from LibraryAntenna a join fetch a.pattern" + IN_USE + " order by a.name", LibraryAntenna.class)
                .setParameter("licensee", licenseeId)
                .getResultList()
                .forEach(antenna -> byName.put(antenna.name(), antenna.pattern()));
        return byName;
    }

    /** The entries that are not retired, without their patterns loaded. */
    public List<LibraryAntenna> inUse(long licenseeId) {
        return em.createQuery("from LibraryAntenna a" + IN_USE + " order by a.name", LibraryAntenna.class)
                .setParameter("licensee", licenseeId)
                .getResultList();
    }

    public Page<LibraryAntenna> visibleTo(Party party, boolean retired, PageRequest request) {
        return paged("a", "join fetch a.licensee l")
                .where("l.country = ?", party.country())
                .where("l.id = ?", party.licenseeId())
                .where("a.retired = ?", retired)
                .searching("a.name", "l.name")
                .sorting("name", "a.name")
                .sorting("licensee", "l.name")
                .sorting("uploaded", "a.uploaded.at")
                .fetch(request, "a.name");
    }
}
