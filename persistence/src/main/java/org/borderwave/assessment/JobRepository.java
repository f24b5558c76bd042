package org.borderwave.assessment;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.Query;
import java.time.Instant;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.borderwave.access.Party;
import org.borderwave.store.Json;
import org.borderwave.store.Page;
import org.borderwave.store.PageRequest;
import org.borderwave.store.Repository;
import org.borderwave.territory.Country;
import org.jspecify.annotations.Nullable;

/** Reads jobs and their outcomes. */
@ApplicationScoped
public class JobRepository extends Repository<JobOutcome> {
    private static final String FROM = " from assessment_job j join licensee o on o.id = j.licensee_id where ";
    private static final String OF_PARTY = "o.country = :country and :licensee in (0, o.id)";

    // One statement, so that the counts are of one moment.
    private static final String SELECT = """
            select j.id, o.country, o.id as owner, o.name, j.why, j.imported, j.queued_at, j.finished_at, j.cells,
                (select coalesce(sum(cardinality(cell_ids)), 0) from queued_station where job_id = j.id) as waiting,
                (select cast(coalesce(json_object_agg(kind, n), json_build_object()) as text) from
                    (select kind, count(*) as n from job_outcome where job_id = j.id group by kind) k) as outcomes
            """ + FROM;

    public JobRepository() {
        super(JobOutcome.class);
    }

    public Optional<JobProgress> progress(long id) {
        return read(em.createNativeQuery(SELECT + "j.id = :id").setParameter("id", id)).stream()
                .findFirst();
    }

    /** Newest first. */
    public Page<JobProgress> visibleTo(Party party, PageRequest request) {
        String where = OF_PARTY + " and strpos(lower(j.why || ' ' || o.name), lower(:search)) > 0";
        List<JobProgress> items = read(ofParty(SELECT + where + " order by j.id desc", party)
                .setParameter("search", request.search())
                .setFirstResult(request.first())
                .setMaxResults(request.size()));
        var total = (Number) ofParty("select count(*)" + FROM + where, party)
                .setParameter("search", request.search())
                .getSingleResult();
        return new Page<>(items, total.longValue());
    }

    /** Finished jobs with cells that failed or were cancelled, and that no later job has assessed. */
    public List<JobProgress> incomplete(Party party, int most) {
        return read(ofParty(
                        SELECT + OF_PARTY + " and j.finished_at is not null and exists (select 1 from job_outcome"
                                + " where job_id = j.id and " + QueueRepository.LEFT_OUT + ") order by j.id desc",
                        party)
                .setMaxResults(most));
    }

    public Page<JobOutcome> outcomes(long jobId, @Nullable OutcomeKind kind, PageRequest request) {
        return paged("x", "join fetch x.cell c join fetch c.station s")
                .where("x.jobId = ?", jobId)
                .where("x.kind = ?", kind)
                .searching("s.name")
                .sorting("name", "s.name")
                .sorting("kind", "x.kind")
                .fetch(request, "s.name, c.sector");
    }

    private Query ofParty(String sql, Party party) {
        return em.createNativeQuery(sql)
                .setParameter("country", party.country().name())
                .setParameter("licensee", Objects.requireNonNullElse(party.licenseeId(), 0L));
    }

    private static List<JobProgress> read(Query query) {
        List<?> rows = query.getResultList();
        return rows.stream().map(row -> progress((Object[]) row)).toList();
    }

    private static JobProgress progress(Object[] row) {
        Map<OutcomeKind, Long> outcomes = new EnumMap<>(OutcomeKind.class);
        Map<?, ?> counts = Json.read((String) row[10], Map.class);
        counts.forEach((kind, count) -> outcomes.put(OutcomeKind.valueOf((String) kind), ((Number) count).longValue()));
        return new JobProgress(
                (Long) row[0],
                new Party(Country.valueOf((String) row[1]), (Long) row[2]),
                (String) row[3],
                (String) row[4],
                (Boolean) row[5],
                (Instant) row[6],
                (Instant) row[7],
                ((Number) row[8]).longValue(),
                ((Number) row[9]).longValue(),
                outcomes);
    }
}
