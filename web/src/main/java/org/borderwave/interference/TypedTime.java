package org.borderwave.interference;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import org.borderwave.problem.Faults;
import org.borderwave.text.Formats;

/** Reads the value of a date-and-time field as the time of Ireland and the UK. */
final class TypedTime {
    private TypedTime() {}

    /** One that cannot be read gives a fault, and the start of 1970 in its place. */
    static Instant read(String field, String text, Faults faults) {
        try {
            LocalDateTime local = LocalDateTime.parse(text.strip().replace(' ', 'T'));
            if (!Formats.ZONE.getRules().getValidOffsets(local).isEmpty()) {
                return local.atZone(Formats.ZONE).toInstant();
            }
            faults.add(field, "The clocks went forward over this time. Enter one before or after.");
        } catch (DateTimeParseException e) {
            faults.add(field, "Enter both the date and the time.");
        }
        return Instant.EPOCH;
    }
}
