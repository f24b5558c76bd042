package org.borderwave.interference;

/** Whether a report still needs anyone's attention. */
public enum ReportState {
    OPEN("Open"),
    RESOLVED("Resolved"),
    WITHDRAWN("Withdrawn");

    private final String label;

    ReportState(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
