package org.borderwave.coordination;

/** How far a coordination case has come. */
public enum CaseState {
    SUBMITTED("With own regulator"),
    SENT("Awaiting answer"),
    AGREED("Agreed"),
    REFUSED("Refused"),
    RETURNED("Returned"),
    WITHDRAWN("Withdrawn"),
    /** The cell changed while the case was open. */
    LAPSED("Lapsed");

    private final String label;

    CaseState(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    public boolean open() {
        return this == SUBMITTED || this == SENT;
    }
}
