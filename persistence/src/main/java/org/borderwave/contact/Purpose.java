package org.borderwave.contact;

/** What a contact point is approached about. */
public enum Purpose {
    COORDINATION("Coordination"),
    INTERFERENCE("Interference"),
    LEGAL("Legal");

    private final String label;

    Purpose(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
