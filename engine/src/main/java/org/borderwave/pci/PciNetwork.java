package org.borderwave.pci;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Both countries' carriers, licences and arrangements at one moment. Centre frequencies are independent of each other,
 * so a question about one needs only the carriers on it.
 *
 * @param carriers in any order; kept in order of id, so that no result depends on the order given
 */
public record PciNetwork(
        PciRules rules, List<PciCarrier> carriers, List<BlockCentre> blocks, List<PciAssignment> assignments) {
    public PciNetwork {
        carriers =
                carriers.stream().sorted(Comparator.comparing(PciCarrier::id)).toList();
        blocks = List.copyOf(blocks);
        assignments = List.copyOf(assignments);
        for (int i = 1; i < carriers.size(); i++) {
            CarrierId id = carriers.get(i).id();
            if (id.equals(carriers.get(i - 1).id())) {
                throw new IllegalArgumentException(
                        "Cell " + id.cellId() + ", carrier " + (id.index() + 1) + " is listed twice.");
            }
        }
    }

    /** With these carriers in place of all that their cells have now: for a form that is not yet saved. */
    public PciNetwork withCells(List<PciCarrier> drafts) {
        Set<Long> cells = drafts.stream().map(draft -> draft.id().cellId()).collect(Collectors.toSet());
        Stream<PciCarrier> others =
                carriers.stream().filter(carrier -> !cells.contains(carrier.id().cellId()));
        return new PciNetwork(rules, Stream.concat(others, drafts.stream()).toList(), blocks, assignments);
    }

    /** As it would be after a plan. */
    public PciNetwork after(PciPlan plan) {
        var changed = plan.changes().stream().collect(Collectors.toMap(PciPlan.Change::carrier, PciPlan.Change::to));
        List<PciCarrier> planned = carriers.stream()
                .map(carrier ->
                        changed.containsKey(carrier.id()) ? carrier.withPci(changed.get(carrier.id())) : carrier)
                .toList();
        return new PciNetwork(rules, planned, blocks, assignments);
    }
}
