package org.borderwave.assessment;

/** Why a job draws attention to a cell. */
public enum OutcomeKind {
    NOW_OVER("Now over the limit"),
    /** Still over the limit, and now over what its arrangement allows too. */
    NO_LONGER_COVERED("No longer covered"),
    NOW_WITHIN("Now within limits"),
    /** The cell had no earlier verdict. */
    OVER("Over the limit"),
    FAILED("Could not be assessed"),
    CANCELLED("Cancelled");

    private final String label;

    OutcomeKind(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
