package org.borderwave.rules;

/** Where a rule set stands between the two regulators. */
public enum RuleSetState {
    /** Only its author's regulator sees it. */
    DRAFT("Draft"),
    DISCARDED("Discarded"),
    PROPOSED("Proposed"),
    APPROVED("Approved"),
    REFUSED("Refused"),
    WITHDRAWN("Withdrawn"),
    /** Before its date came, another set was approved for the same date. */
    REPLACED("Replaced");

    private final String label;

    RuleSetState(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    public boolean open() {
        return this == DRAFT || this == PROPOSED;
    }
}
