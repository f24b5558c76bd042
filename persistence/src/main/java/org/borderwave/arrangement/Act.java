package org.borderwave.arrangement;

/** What an organisation put its name to on one version. */
public enum Act {
    PROPOSED("Proposed"),
    ACCEPTED("Accepted"),
    WITHDREW("Withdrawn"),
    APPROVED("Approved"),
    RETURNED("Returned"),
    REFUSED("Refused"),
    WITHDREW_APPROVAL("Approval withdrawn");

    private final String label;

    Act(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
