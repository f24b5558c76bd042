package org.borderwave.pci;

import java.util.Comparator;
import java.util.List;

/** Proposes PCIs. The same network and request always give the same answer. */
public final class PciPlanner {
    /** More would let a licensee list the PCIs that are not free, and so those that a rival uses nearby. */
    public static final int SUGGESTIONS = 3;

    private final PciNetwork network;
    private final FieldPredictor predictor;

    public PciPlanner(PciNetwork network, FieldPredictor predictor) {
        this.network = network;
        this.predictor = predictor;
    }

    /**
     * Up to three preferential PCIs that would give this carrier no finding of its own making, the best first. Its
     * present PCI may be among them. There are none for a carrier that is neither LTE nor NR.
     */
    public List<Integer> suggest(CarrierId id) {
        if (network.carriers().stream().noneMatch(carrier -> carrier.id().equals(id))) {
            throw new IllegalArgumentException("Cell " + id.cellId() + " has no carrier " + (id.index() + 1) + ".");
        }
        return CoChannel.of(network, carrier -> carrier.id().equals(id)).stream()
                .flatMap(carriers -> new Board(new ChannelCheck(network, carriers, predictor))
                        .bestFree(carriers.node(id), SUGGESTIONS).stream())
                .toList();
    }

    public PciPlan plan(PlanRequest request) {
        List<PciPlan> plans = CoChannel.of(network, request::selects).stream()
                .map(carriers -> new ChannelPlanner(new ChannelCheck(network, carriers, predictor), request).plan())
                .toList();
        return new PciPlan(
                plans.stream()
                        .flatMap(plan -> plan.changes().stream())
                        .sorted(Comparator.comparing(PciPlan.Change::carrier))
                        .toList(),
                plans.stream()
                        .flatMap(plan -> plan.clearedKeys().stream())
                        .sorted()
                        .toList(),
                plans.stream()
                        .flatMap(plan -> plan.unsolved().stream())
                        .distinct()
                        .sorted(Comparator.comparing(PciPlan.Unsolved::carrier)
                                .thenComparing(PciPlan.Unsolved::kind)
                                .thenComparing(PciPlan.Unsolved::obstacle))
                        .toList());
    }
}
