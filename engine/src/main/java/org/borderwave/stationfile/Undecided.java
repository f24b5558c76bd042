package org.borderwave.stationfile;

import java.util.List;

/** A value can be read in more than one way, and only the user can say which. */
final class Undecided extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final MappingQuestion question;

    Undecided(StationField field, String text, List<MappingQuestion.Choice> choices) {
        super(text, null, false, false);
        question = new MappingQuestion(MappingQuestion.Kind.AMBIGUOUS, field, text, choices);
    }

    MappingQuestion question() {
        return question;
    }
}
