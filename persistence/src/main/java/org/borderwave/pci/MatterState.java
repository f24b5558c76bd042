package org.borderwave.pci;

/** Where a {@link PciMatter} stands. */
public enum MatterState {
    OPEN("Open"),
    EXCEPTED("Exception accepted"),
    CLOSED("Closed");

    private final String label;

    MatterState(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
