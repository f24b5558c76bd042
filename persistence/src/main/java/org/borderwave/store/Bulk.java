package org.borderwave.store;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;

/** For transactions that touch more rows than fit in memory. */
@ApplicationScoped
public class Bulk {
    @PersistenceContext
    private EntityManager em;

    /** Writes what is pending and detaches every entity, so that whatever is needed next is read afresh. */
    public void flushAndForget() {
        em.flush();
        em.clear();
    }

    /** A plan cached while a table was tiny scans it for every row, so this transaction plans each statement anew. */
    public void expectGrowth() {
        em.createNativeQuery("select set_config('plan_cache_mode', 'force_custom_plan', true)")
                .getSingleResult();
    }

    /** One parameter to cast to bigint[], however many ids there are; the driver allows 65,535 parameters. */
    public static String array(Collection<Long> ids) {
        return ids.stream().map(String::valueOf).collect(Collectors.joining(",", "{", "}"));
    }

    public static <T> List<List<T>> chunks(List<T> items, int size) {
        List<List<T>> chunks = new ArrayList<>();
        for (int first = 0; first < items.size(); first += size) {
            chunks.add(items.subList(first, Math.min(first + size, items.size())));
        }
        return chunks;
    }
}
