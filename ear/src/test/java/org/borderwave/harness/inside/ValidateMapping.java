package org.borderwave.harness.inside;

import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.PersistenceUnit;
import org.hibernate.SessionFactory;

/** Has Hibernate compare the entities with the database, and returns how many entities it knows. */
public class ValidateMapping implements Action<Integer> {
    private static final long serialVersionUID = 1L;

    @PersistenceUnit
    private transient EntityManagerFactory entities;

    @Override
    public Integer run() {
        entities.unwrap(SessionFactory.class).getSchemaManager().validateMappedObjects();
        return entities.getMetamodel().getEntities().size();
    }
}
