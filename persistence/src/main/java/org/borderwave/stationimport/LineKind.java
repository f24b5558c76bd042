package org.borderwave.stationimport;

/** What a line of a preview reports, the most pressing first. Stored by position, so that lists sort by it. */
public enum LineKind {
    FAULT("Fault"),
    VOIDED("Coordination ends"),
    CHANGED("Changed"),
    NEW("New");

    private final String label;

    LineKind(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
