package org.borderwave.problem;

import java.util.Map;

/** Bad input, with a message for each field at fault. */
public final class Rejected extends Problem {
    private static final long serialVersionUID = 1;

    private final Map<String, String> byField;

    public Rejected(String field, String message) {
        this(Map.of(field, message));
    }

    public Rejected(Map<String, String> byField) {
        super(String.join(" ", byField.values()));
        this.byField = Map.copyOf(byField);
    }

    public Map<String, String> byField() {
        return byField;
    }
}
