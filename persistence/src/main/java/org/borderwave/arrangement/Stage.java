package org.borderwave.arrangement;

/** Where an arrangement as a whole stands. An amendment under way leaves it in force. */
public enum Stage {
    NEGOTIATING("Being negotiated", "info"),
    WITH_REGULATORS("With the regulators", "info"),
    RETURNED("Returned", "warn"),
    APPROVED("Approved, starts later", "good"),
    IN_FORCE("In force", "good"),
    REFUSED("Refused", "bad"),
    WITHDRAWN("Withdrawn", ""),
    TERMINATED("Terminated", ""),
    EXPIRED("Expired", ""),
    APPROVAL_WITHDRAWN("Approval withdrawn", "bad"),
    LICENCE_ENDED("Ended with a licence", "");

    private final String label;
    private final String tone;

    Stage(String label, String tone) {
        this.label = label;
        this.tone = tone;
    }

    public String label() {
        return label;
    }

    public String tone() {
        return tone;
    }

    public boolean ended() {
        return compareTo(IN_FORCE) > 0;
    }
}
