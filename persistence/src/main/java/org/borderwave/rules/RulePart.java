package org.borderwave.rules;

/** The groups of figures that the MoU does not give, and that both regulators therefore confirm. */
public enum RulePart {
    PCI("PCI figures"),
    PERIODS("periods");

    private final String label;

    RulePart(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
