package org.borderwave.arrangement;

/** How an area is given. */
public enum AreaKind {
    EVERYWHERE("Everywhere"),
    NAMED_CELLS("Named cells"),
    POLYGON("Inside a polygon");

    private final String label;

    AreaKind(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
