package org.borderwave.licence;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import org.borderwave.store.Json;
import org.jspecify.annotations.Nullable;

/** The holdings as the portal last acted on them. Comparing them with today's finds what an edit or the date changed. */
@Entity
public class SettledHoldings {
    static final long ID = 1;

    @Id
    @SuppressWarnings("UnusedVariable") // Hibernate reads it.
    private long id;

    private String holdings;
    private @Nullable Instant recheckAt;

    protected SettledHoldings() {}

    public Holdings holdings() {
        return Json.read(holdings, Holdings.class);
    }

    public void settle(Holdings current, Instant recheckAt) {
        holdings = Json.write(current);
        this.recheckAt = recheckAt;
    }

    /** True once after each change, when the time for a second look has come. */
    public boolean takeRecheck(Instant now) {
        if (recheckAt == null || now.isBefore(recheckAt)) {
            return false;
        }
        recheckAt = null;
        return true;
    }
}
