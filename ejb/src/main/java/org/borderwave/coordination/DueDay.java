package org.borderwave.coordination;

import java.io.Serializable;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import org.borderwave.text.Formats;
import org.jspecify.annotations.Nullable;

/**
 * The last day of a period.
 *
 * @param daysLeft 0 on that day, and negative after it
 */
public record DueDay(LocalDate on, long daysLeft) implements Serializable {

    static @Nullable DueDay of(@Nullable LocalDate on, LocalDate today) {
        return on == null ? null : new DueDay(on, ChronoUnit.DAYS.between(today, on));
    }

    public boolean overdue() {
        return daysLeft < 0;
    }

    /** Such as "12 days left". */
    public String words() {
        return daysLeft == 0
                ? "last day"
                : Formats.count(Math.abs(daysLeft), "day") + (overdue() ? " overdue" : " left");
    }
}
