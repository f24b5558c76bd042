package org.borderwave.advice;

/** One thing that a licensee can change to bring a cell within the limits. */
public enum Lever {
    POWER("Power"),
    DOWNTILT("Downtilt"),
    AZIMUTH("Azimuth"),
    HEIGHT("Antenna height");

    private final String label;

    Lever(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
