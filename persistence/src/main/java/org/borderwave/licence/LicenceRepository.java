package org.borderwave.licence;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.List;
import org.borderwave.store.Repository;

@ApplicationScoped
public class LicenceRepository extends Repository<Licence> {
    public LicenceRepository() {
        super(Licence.class);
    }

    public List<Licence> all() {
        return em.createQuery("from Licence l join fetch l.licensee o order by o.country, o.name, l.id", Licence.class)
                .getResultList();
    }

    public Holdings holdingsOn(LocalDate day) {
        return Holdings.of(em.createQuery(
                        "from Licence l join fetch l.licensee where :day between l.validFrom and l.validTo",
                        Licence.class)
                .setParameter("day", day)
                .getResultList());
    }
}
