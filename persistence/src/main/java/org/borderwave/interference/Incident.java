package org.borderwave.interference;

import java.io.Serializable;
import java.time.Instant;
import org.borderwave.station.FrequencyRange;
import org.borderwave.territory.Position;
import org.jspecify.annotations.Nullable;

/**
 * What was suffered, where, when and on which frequency.
 *
 * @param lastSeen null while it goes on
 */
public record Incident(
        String summary,
        String description,
        String place,
        Position position,
        Instant firstSeen,
        @Nullable Instant lastSeen,
        double centreMhz,
        double bandwidthMhz)
        implements Serializable {
    public FrequencyRange range() {
        return new FrequencyRange(centreMhz - bandwidthMhz / 2, centreMhz + bandwidthMhz / 2);
    }
}
