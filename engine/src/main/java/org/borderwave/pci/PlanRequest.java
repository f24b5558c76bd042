package org.borderwave.pci;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a licensee wants planned. Other licensees' cells are never changed, even if named.
 *
 * @param cellIds the selection, whose findings are to be cleared and which alone may change; null for every cell
 * @param pinnedCellIds cells that keep their PCIs
 * @param acceptedKeys findings to leave alone, such as those with an exception
 */
public record PlanRequest(
        long licenseeId, @Nullable Set<Long> cellIds, Set<Long> pinnedCellIds, Set<String> acceptedKeys) {
    public PlanRequest {
        cellIds = cellIds == null ? null : Set.copyOf(cellIds);
        pinnedCellIds = Set.copyOf(pinnedCellIds);
        acceptedKeys = Set.copyOf(acceptedKeys);
    }

    public static PlanRequest wholeNetwork(long licenseeId) {
        return new PlanRequest(licenseeId, null, Set.of(), Set.of());
    }

    boolean selects(PciCarrier carrier) {
        return carrier.licenseeId() == licenseeId
                && (cellIds == null || cellIds.contains(carrier.id().cellId()));
    }

    boolean mayChange(PciCarrier carrier) {
        return selects(carrier) && !pinnedCellIds.contains(carrier.id().cellId());
    }
}
