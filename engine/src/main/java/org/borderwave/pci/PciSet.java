package org.borderwave.pci;

/** One of the six sets of ECC Recommendation (11)04, Annex 5. Each recurs 504 higher for NR. */
public enum PciSet {
    A(0),
    B(84),
    C(168),
    D(252),
    E(336),
    F(420);

    static final int LTE_PCIS = 504;
    static final int NR_PCIS = 1008;
    private static final int SIZE = 84;

    private final int firstPci;

    PciSet(int firstPci) {
        this.firstPci = firstPci;
    }

    /** Throws {@link IllegalArgumentException} outside 0 to 1007. */
    public static PciSet of(int pci) {
        if (pci < 0 || pci >= NR_PCIS) {
            throw new IllegalArgumentException("A PCI runs from 0 to 1007, so " + pci + " is not one.");
        }
        return values()[pci % LTE_PCIS / SIZE];
    }

    public int firstPci() {
        return firstPci;
    }

    public int lastPci() {
        return firstPci() + SIZE - 1;
    }
}
