package org.borderwave.coordination;

/** How a regulator's word reached the record. */
public enum Manner {
    SIGNED("Signed in the portal"),
    BY_FILE("Received by file"),
    DEEMED("Deemed, not signed");

    private final String label;

    Manner(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
