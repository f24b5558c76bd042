package org.borderwave.coordination;

/** How far a case has come. The closed states also serve as the outcome for each of its cells. */
public enum CaseState {
    SUBMITTED("With own regulator"),
    SENT("Awaiting answer"),
    DATA_REQUESTED("Awaiting data"),
    REMINDED("Reminder sent"),
    AGREED("Agreed"),
    PARTLY_AGREED("Partly agreed"),
    DEEMED("Consent deemed"),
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
        return this == SUBMITTED || abroad();
    }

    /** Sent, and not yet answered in full. */
    public boolean abroad() {
        return this == SENT || this == DATA_REQUESTED || this == REMINDED;
    }

    public boolean consented() {
        return this == AGREED || this == DEEMED;
    }
}
