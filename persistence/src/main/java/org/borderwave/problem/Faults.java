package org.borderwave.problem;

import java.util.LinkedHashMap;
import java.util.Map;

/** Gathers the faults of one form, so that all are shown at once. A field keeps its first fault. */
public final class Faults {
    private final Map<String, String> byField = new LinkedHashMap<>();

    public void add(String field, String message) {
        byField.putIfAbsent(field, message);
    }

    /** Returns the text trimmed. */
    public String optionalText(String field, String text, int maxLength) {
        String trimmed = text.strip();
        if (trimmed.length() > maxLength) {
            add(field, "Use at most " + maxLength + " characters; this has " + trimmed.length() + ".");
        } else if (trimmed.chars().anyMatch(c -> Character.isISOControl(c) && "\r\n\t".indexOf(c) < 0)) {
            add(field, "Remove the invisible control characters from this text.");
        }
        return trimmed;
    }

    /** Returns the text trimmed. */
    public String requiredText(String field, String text, int maxLength, String whenBlank) {
        if (text.isBlank()) {
            add(field, whenBlank);
        }
        return optionalText(field, text, maxLength);
    }

    public void throwIfAny() {
        if (!byField.isEmpty()) {
            throw new Rejected(byField);
        }
    }

    public Map<String, String> byField() {
        return Map.copyOf(byField);
    }
}
