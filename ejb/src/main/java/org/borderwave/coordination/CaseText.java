package org.borderwave.coordination;

import org.borderwave.problem.Faults;

/** Checks the one text that a step needs. */
final class CaseText {
    private CaseText() {}

    static String required(String field, String text, String whenBlank) {
        var faults = new Faults();
        String trimmed = faults.requiredText(field, text, CoordinationCase.MAX_TEXT, whenBlank);
        faults.throwIfAny();
        return trimmed;
    }
}
