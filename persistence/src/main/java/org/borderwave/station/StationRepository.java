package org.borderwave.station;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import org.borderwave.store.Repository;

@ApplicationScoped
public class StationRepository extends Repository<Station> {
    public StationRepository() {
        super(Station.class);
    }

    /** Letter case does not tell stations apart. */
    public Optional<Long> findIdByName(long licenseeId, String name) {
        return em
                .createQuery(
                        "select id from Station where licensee.id = :licensee and lower(name) = lower(:name)"
                                + " and not withdrawn",
                        Long.class)
                .setParameter("licensee", licenseeId)
                .setParameter("name", name)
                .getResultList()
                .stream()
                .findFirst();
    }
}
