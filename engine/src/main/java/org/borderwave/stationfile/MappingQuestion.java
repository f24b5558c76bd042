package org.borderwave.stationfile;

import java.io.Serializable;
import java.util.List;

/**
 * Something only the user can settle. It is answered by giving the field a column, or a default such as the value of
 * one of the choices.
 *
 * @param choices empty when the answer is a column or a typed value
 */
public record MappingQuestion(Kind kind, StationField field, String text, List<Choice> choices)
        implements Serializable {
    public MappingQuestion {
        choices = List.copyOf(choices);
    }

    /** What sort of answer is wanted. */
    public enum Kind {
        /** A required field needs a column or a default. */
        MISSING,
        /** Several columns claim the field, and one must be chosen. */
        SEVERAL_COLUMNS,
        /** The file can be read in more than one way, and one of the choices must become the default. */
        AMBIGUOUS
    }

    /** One possible answer. */
    public record Choice(String value, String label) implements Serializable {}
}
