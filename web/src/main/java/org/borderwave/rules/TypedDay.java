package org.borderwave.rules;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import org.borderwave.problem.Faults;

/** Reads the value of a date field. */
final class TypedDay {
    private TypedDay() {}

    /** One that cannot be read gives a fault, and the earliest of all dates in its place. */
    static LocalDate read(String field, String text, Faults faults) {
        try {
            return LocalDate.parse(text.strip());
        } catch (DateTimeParseException e) {
            faults.add(field, "Enter the whole date: day, month and year.");
            return LocalDate.MIN;
        }
    }
}
