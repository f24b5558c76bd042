package org.borderwave.pci;

/** Addresses of the PCI pages. */
public final class PciLinks {
    public static final String FINDINGS = "/pci/index.xhtml";

    private PciLinks() {}

    public static String toFinding(long id) {
        return "/pci/finding.xhtml?id=" + id;
    }

    public static String toPlan(long id) {
        return "/pci/plan.xhtml?id=" + id;
    }
}
