package org.borderwave.arrangement;

/** Where one version of an arrangement stands. */
public enum VersionState {
    OPEN("Awaiting acceptance", "info"),
    SUBMITTED("With the regulators", "info"),
    RETURNED("Returned", "warn"),
    APPROVED("Approved", "good"),
    REPLACED("Replaced", ""),
    REFUSED("Refused", "bad"),
    WITHDRAWN("Withdrawn", ""),
    /** Not approved by the time the arrangement ended. */
    LAPSED("Lapsed", ""),
    SUPERSEDED("Superseded", ""),
    APPROVAL_WITHDRAWN("Approval withdrawn", "bad"),
    ENDED("Ended", "");

    private final String label;
    private final String tone;

    VersionState(String label, String tone) {
        this.label = label;
        this.tone = tone;
    }

    public String label() {
        return label;
    }

    public String tone() {
        return tone;
    }

    /** Whether the parties or the regulators have yet to act on it. */
    public boolean pending() {
        return this == OPEN || this == SUBMITTED || this == RETURNED;
    }
}
