package org.borderwave.store;

import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.PersistenceContext;
import java.util.Optional;

/** What every repository does. Repositories do not check who is asking: services do. */
public abstract class Repository<E> {
    private final Class<E> type;

    @PersistenceContext
    protected EntityManager em;

    protected Repository(Class<E> type) {
        this.type = type;
    }

    public Optional<E> find(long id) {
        return Optional.ofNullable(em.find(type, id));
    }

    /** Waits for other writers and holds them off until commit. Call it before anything else loads the entity. */
    public Optional<E> lock(long id) {
        return Optional.ofNullable(em.find(type, id, LockModeType.PESSIMISTIC_WRITE));
    }

    public E add(E entity) {
        em.persist(entity);
        return entity;
    }

    protected PagedQuery<E> paged(String alias, String joins) {
        return new PagedQuery<>(em, type, alias, joins);
    }
}
