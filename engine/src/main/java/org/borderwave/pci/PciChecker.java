package org.borderwave.pci;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Gives a network's findings, gravest kind first and then by key. */
public final class PciChecker {
    private static final Comparator<PciFinding> ORDER =
            Comparator.comparing(PciFinding::kind).thenComparing(PciFinding::key);

    private final PciNetwork network;
    private final FieldPredictor predictor;

    public PciChecker(PciNetwork network, FieldPredictor predictor) {
        this.network = network;
        this.predictor = predictor;
    }

    public List<PciFinding> all() {
        return where(carrier -> true);
    }

    /** Those of {@link #all} in which any of these cells takes part. */
    public List<PciFinding> involving(Set<Long> cellIds) {
        return where(carrier -> cellIds.contains(carrier.id().cellId()));
    }

    /**
     * The same as {@link #all}, with predictions only for the cells added, changed or withdrawn since an earlier run.
     * Unlike {@link #involving}, it shows what they do to other cells, as when a new carrier aligns a frequency.
     *
     * @param earlier that run's findings, of which only the collisions are needed; its rules, arrangements and terrain
     *     must be today's
     */
    public List<PciFinding> afterChangeTo(Set<Long> cellIds, Collection<PciFinding> earlier) {
        Stream<PciFinding> kept = earlier.stream()
                .filter(finding -> finding.kind() == PciFinding.Kind.COLLISION && !finding.involvesAny(cellIds));
        Stream<PciFinding> fresh = checks(carrier -> true)
                .flatMap(check -> Stream.concat(
                        check.withoutPrediction(node -> true).stream(),
                        check.collisions(node -> cellIds.contains(node.cellId())).stream()));
        return Stream.concat(kept, fresh).sorted(ORDER).toList();
    }

    private List<PciFinding> where(Predicate<PciCarrier> scope) {
        return checks(scope)
                .flatMap(check -> check.all(node -> scope.test(node.carrier)).stream())
                .sorted(ORDER)
                .toList();
    }

    private Stream<ChannelCheck> checks(Predicate<PciCarrier> scope) {
        return CoChannel.of(network, scope).stream().map(carriers -> new ChannelCheck(network, carriers, predictor));
    }
}
