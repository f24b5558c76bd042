package org.borderwave.licence;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import org.borderwave.store.Repository;

@ApplicationScoped
public class LicenseeRepository extends Repository<Licensee> {
    public LicenseeRepository() {
        super(Licensee.class);
    }

    public Optional<Licensee> findByCode(String code) {
        return em
                .createQuery("from Licensee where code = :code", Licensee.class)
                .setParameter("code", code)
                .getResultList()
                .stream()
                .findFirst();
    }

    public List<Licensee> all() {
        return em.createQuery("from Licensee order by country, name", Licensee.class)
                .getResultList();
    }
}
