package org.borderwave.antenna;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Transient;
import org.borderwave.store.Json;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** A measured pattern, kept once under the digest of its content however many revisions use it. */
@Entity
@Immutable
public class StoredPattern {
    @Id
    @SuppressWarnings("UnusedVariable") // Hibernate reads it.
    private String digest;

    private String pattern;

    @Transient
    private @Nullable MeasuredPattern parsed;

    protected StoredPattern() {}

    public MeasuredPattern pattern() {
        if (parsed == null) {
            parsed = Json.read(pattern, MeasuredPattern.class);
        }
        return parsed;
    }
}
