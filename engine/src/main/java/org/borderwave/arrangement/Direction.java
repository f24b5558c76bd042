package org.borderwave.arrangement;

import java.io.Serializable;
import java.time.LocalDate;
import org.borderwave.station.FrequencyRange;
import org.borderwave.territory.Country;
import org.jspecify.annotations.Nullable;

/**
 * The terms for the cells of one country, toward the other.
 *
 * @param lastDay included; null when the terms run until they are ended
 */
public record Direction(
        Country from,
        FrequencyRange range,
        Area area,
        AgreedLimits limits,
        LocalDate firstDay,
        @Nullable LocalDate lastDay)
        implements Serializable {
    public boolean appliesOn(LocalDate day) {
        return !day.isBefore(firstDay) && !overBy(day);
    }

    public boolean overBy(LocalDate day) {
        return lastDay != null && day.isAfter(lastDay);
    }

    public Direction withArea(Area changed) {
        return new Direction(from, range, changed, limits, firstDay, lastDay);
    }
}
