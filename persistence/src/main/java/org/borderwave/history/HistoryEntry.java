package org.borderwave.history;

import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import org.borderwave.store.Identified;
import org.hibernate.annotations.Immutable;

/** A stored {@link Happening}. */
@Entity
@Immutable
public class HistoryEntry extends Identified {
    @SuppressWarnings("UnusedVariable") // Queries read it.
    private String subject;

    @Embedded
    private Stamp made;

    private String description;

    protected HistoryEntry() {}

    HistoryEntry(String subject, Stamp made, String description) {
        this.subject = subject;
        this.made = made;
        this.description = description;
    }

    Happening happening() {
        return new Happening(made, description);
    }
}
