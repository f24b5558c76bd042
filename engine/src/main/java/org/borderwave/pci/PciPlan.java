package org.borderwave.pci;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Changes of PCI that add no finding.
 *
 * @param changes in order of carrier
 * @param clearedKeys the findings asked about that will close, in order; keys are not for showing
 * @param unsolved the selected carriers that still have a finding asked about, in order
 */
public record PciPlan(List<Change> changes, List<String> clearedKeys, List<Unsolved> unsolved) implements Serializable {
    /**
     * A new PCI.
     *
     * @param inGroup false where the site's sectors could not be brought into one group of three
     */
    public record Change(
            CarrierId carrier, PciChannel channel, @Nullable Integer from, int to, boolean inGroup)
            implements Serializable {}

    /** A kind of finding that a carrier keeps, and why. */
    public record Unsolved(CarrierId carrier, PciFinding.Kind kind, Obstacle obstacle) implements Serializable {}

    /** Why a finding stays. */
    public enum Obstacle {
        PINNED("A cell that would have to change is pinned."),
        NOT_SELECTED("A cell that would have to change is outside the selection."),
        OTHER_LICENSEE("Only another licensee can clear this, because its cells share the PCI."),
        NO_PREFERENTIAL_PCI("The arrangements in force leave no preferential PCI here."),
        NO_FREE_PCI("Every preferential PCI here would bring another finding, or is used by a neighbouring cell.");

        private final String reason;

        Obstacle(String reason) {
            this.reason = reason;
        }

        public String reason() {
            return reason;
        }
    }

    public PciPlan {
        changes = List.copyOf(changes);
        clearedKeys = List.copyOf(clearedKeys);
        unsolved = List.copyOf(unsolved);
    }
}
