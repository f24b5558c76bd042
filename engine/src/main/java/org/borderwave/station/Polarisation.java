package org.borderwave.station;

/** The polarisation codes of HCM Annex 2A, field 9D. */
public enum Polarisation {
    M("Mixed (cross-polar)"),
    V("Vertical"),
    H("Horizontal"),
    SR("Slant right"),
    SL("Slant left"),
    CR("Circular right"),
    CL("Circular left"),
    D("Dual");

    private final String label;

    Polarisation(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
