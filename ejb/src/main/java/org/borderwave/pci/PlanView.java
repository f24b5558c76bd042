package org.borderwave.pci;

import java.io.Serializable;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.borderwave.history.Stamp;
import org.jspecify.annotations.Nullable;

/**
 * A plan, for its licensee.
 *
 * @param stationIds the selection; null for the whole network
 * @param cellsHelped how many of the licensee's cells lose a finding
 */
public record PlanView(
        long id,
        Stamp made,
        @Nullable Instant appliedAt,
        @Nullable List<Long> stationIds,
        long cellsHelped,
        List<Move> moves,
        List<Leftover> leftovers)
        implements Serializable {
    /** One carrier's new PCI. */
    public record Move(CellName cell, PciPlan.Change change) implements Serializable {}

    /** A finding that a cell keeps, and why. */
    public record Leftover(CellName cell, PciFinding.Kind kind, PciPlan.Obstacle obstacle) implements Serializable {}

    static PlanView of(StoredPlan plan, PlanningRepository planning) {
        StoredPlan.Content content = plan.content();
        Map<Long, CellName> names = planning.names(Stream.concat(
                        content.changes().stream().map(PciPlan.Change::carrier),
                        content.unsolved().stream().map(PciPlan.Unsolved::carrier))
                .map(CarrierId::cellId)
                .toList());
        Function<CarrierId, CellName> name = carrier -> Objects.requireNonNull(names.get(carrier.cellId()));
        return new PlanView(
                plan.getId(),
                plan.made(),
                plan.appliedAt(),
                content.stationIds(),
                content.cellsHelped(),
                content.changes().stream()
                        .map(change -> new Move(name.apply(change.carrier()), change))
                        .sorted(Comparator.comparing(move -> move.cell().title()))
                        .toList(),
                content.unsolved().stream()
                        .map(left -> new Leftover(name.apply(left.carrier()), left.kind(), left.obstacle()))
                        .distinct()
                        .sorted(Comparator.comparing(left -> left.cell().title()))
                        .toList());
    }
}
