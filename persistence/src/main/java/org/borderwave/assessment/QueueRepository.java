package org.borderwave.assessment;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Instant;
import java.util.Collection;
import java.util.stream.Collectors;
import org.borderwave.territory.Country;

/** The stations that wait to be assessed. It works on sets of rows, so it has no entity. */
@ApplicationScoped
public class QueueRepository {
    // Each job numbers its turns from 1, so a small job does not wait for the end of a large one.
    private static final String ENQUEUE = """
            with chosen as (
                select s.licensee_id, s.id as station_id, array_agg(c.id) as cell_ids
                from registered_cell c join station s on s.id = c.station_id join licensee o on o.id = s.licensee_id
                where not c.withdrawn and %s group by s.id),
            job as (
                insert into assessment_job (licensee_id, why, imported, cells, queued_at)
                select licensee_id, :why, :imported, sum(cardinality(cell_ids)), :now from chosen group by licensee_id
                returning id, licensee_id)
            insert into queued_station (job_id, station_id, cell_ids, turn)
            select job.id, station_id, cell_ids, row_number() over (partition by job.id order by station_id)
            from chosen join job using (licensee_id)
            """;

    @PersistenceContext
    private EntityManager em;

    public void addCells(String why, boolean imported, Collection<Long> cellIds, Instant now) {
        add("c.id in (select unnest(cast(:chosen as bigint[])))", array(cellIds), why, imported, now);
    }

    public void addCountry(String why, Country country, Instant now) {
        add("o.country = :chosen", country.name(), why, false, now);
    }

    private void add(String condition, String chosen, String why, boolean imported, Instant now) {
        em.flush();
        em.createNativeQuery(ENQUEUE.formatted(condition))
                .setParameter("chosen", chosen)
                .setParameter("why", why)
                .setParameter("imported", imported)
                .setParameter("now", now)
                .executeUpdate();
    }

    // One parameter however many ids there are; the driver allows 65,535 parameters.
    private static String array(Collection<Long> ids) {
        return ids.stream().map(String::valueOf).collect(Collectors.joining(",", "{", "}"));
    }
}
