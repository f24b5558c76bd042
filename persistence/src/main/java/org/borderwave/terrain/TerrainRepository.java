package org.borderwave.terrain;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.PersistenceContext;

@ApplicationScoped
public class TerrainRepository {
    private static final long ONLY_ROW = 1;

    @PersistenceContext
    private EntityManager em;

    public TerrainState read() {
        return em.find(TerrainState.class, ONLY_ROW);
    }

    /** Call it before {@link #read} in a transaction that needs both. */
    public TerrainState lock() {
        return em.find(TerrainState.class, ONLY_ROW, LockModeType.PESSIMISTIC_WRITE);
    }

    /** As committed at this moment, however old the transaction is. */
    public String adopted() {
        return em.createQuery("select s.adopted from TerrainState s", String.class)
                .getSingleResult();
    }
}
