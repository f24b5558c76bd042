package org.borderwave.store;

import jakarta.persistence.MappedSuperclass;
import jakarta.persistence.Version;
import org.borderwave.problem.Conflict;

/** An entity that people edit. */
@MappedSuperclass
public abstract class Versioned extends Identified {
    @Version
    private long version;

    public long version() {
        return version;
    }

    /** Refuses an edit of an older version. Lock the entity first, so that it cannot change after the check. */
    public void requireVersion(long seenVersion) {
        if (seenVersion != version) {
            throw new Conflict("Someone else changed this record while you had it open, so nothing was saved."
                    + " Open it again in a new tab to see their change, and repeat yours there.");
        }
    }
}
