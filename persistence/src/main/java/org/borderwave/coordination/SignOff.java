package org.borderwave.coordination;

import java.io.Serializable;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.borderwave.history.Stamp;

/**
 * One regulator's part in a decision.
 *
 * @param actor the officer; for a file, its name and who recorded it
 */
public record SignOff(Manner manner, String actor, Instant at) implements Serializable {
    public SignOff {
        // The database rounds finer times, which could change a digest.
        at = at.truncatedTo(ChronoUnit.MILLIS);
    }

    public static SignOff of(Manner manner, Stamp stamp) {
        return new SignOff(manner, stamp.actor(), stamp.at());
    }

    Stamp stamp() {
        return new Stamp(actor, at);
    }
}
