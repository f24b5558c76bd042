package org.borderwave.pci;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Plans one channel. No step adds a finding, so the plan is sound wherever the search stops. */
final class ChannelPlanner {
    private static final int NO_GROUP_WEIGHT = 100;
    private static final int ECONOMY_ROUNDS = 2;

    private final Board board;
    private final Targets targets;
    private final GroupSearch search;
    private final Displacement displacement;
    /** Those with a sector that may change. */
    private final List<Trio> trios = new ArrayList<>();

    private final Map<Node, Trio> trioOf = new HashMap<>();

    ChannelPlanner(ChannelCheck check, PlanRequest request) {
        board = new Board(check);
        targets = new Targets(check, board, request);
        search = new GroupSearch(board, targets);
        displacement = new Displacement(board, targets, search, trioOf);
        for (Node node : board.carriers.nodes) {
            if (targets.mayChange(node) && !trioOf.containsKey(node)) {
                for (Trio trio : Trio.of(board.carriers.sectors(node))) {
                    trio.sectors().forEach(sector -> trioOf.put(sector, trio));
                    if (trio.sectors().stream().anyMatch(targets::mayChange)) {
                        trios.add(trio);
                    }
                }
            }
        }
    }

    PciPlan plan() {
        regroup(trios.stream().filter(this::cannotWait).toList());
        regroup(cheapestToChange(troubled()));
        long before = Long.MAX_VALUE;
        for (long left = troubledSectors(); left > 0 && left < before; left = troubledSectors()) {
            before = left;
            regroup(troubled());
            // Keeping a pinned sector's group is not worth moving a site that has no finding.
            troubled().stream()
                    .filter(trio -> trio.sectors().stream().allMatch(targets::mayChange))
                    .forEach(this::displaceAnother);
            troubled().forEach(this::moveSingly);
            troubled().forEach(this::displaceAnother);
        }
        for (int round = 0; round < ECONOMY_ROUNDS; round++) {
            trios.forEach(this::economise);
        }
        return result();
    }

    private boolean cannotWait(Trio trio) {
        return trio.sectors().stream()
                .filter(targets::mayChange)
                .anyMatch(node -> targets.hasOwnFault(node)
                        || targets.clashing(node).stream()
                                .anyMatch(other -> !targets.mayChange(other)
                                        || trio.sectors().contains(other)));
    }

    private List<Trio> cheapestToChange(List<Trio> troubled) {
        Map<Trio, Integer> vertices = new HashMap<>();
        troubled.forEach(trio -> vertices.put(trio, vertices.size()));
        List<BitSet> adjacent = new ArrayList<>();
        for (Trio trio : troubled) {
            var others = new BitSet();
            trio.sectors().stream()
                    .flatMap(node -> targets.clashing(node).stream())
                    .filter(other -> targets.mayChange(other) && !trio.sectors().contains(other))
                    .forEach(other -> others.set(Objects.requireNonNull(vertices.get(trioOf.get(other)))));
            adjacent.add(others);
        }
        int[] weights = troubled.stream().mapToInt(this::weight).toArray();
        return Cover.of(adjacent, weights).stream().mapToObj(troubled::get).toList();
    }

    /** Those that can stay in their groups go first, before another takes the PCIs they need. */
    private void regroup(List<Trio> chosen) {
        record Weighed(Trio trio, int weight) {}
        List<Weighed> ordered = chosen.stream()
                .map(trio -> new Weighed(trio, weight(trio)))
                .sorted(Comparator.comparingInt(Weighed::weight))
                .toList();
        for (Weighed next : ordered) {
            if (isTroubled(next.trio())) {
                search.best(next.trio()).ifPresent(option -> next.trio().set(board, option.pcis));
            }
        }
    }

    private void displaceAnother(Trio trio) {
        if (isTroubled(trio)) {
            displacement.make(trio);
        }
    }

    private void moveSingly(Trio trio) {
        for (Node node : trio.sectors()) {
            if (targets.mayChange(node) && targets.isTroubled(node)) {
                board.bestFree(node, 1).forEach(pci -> board.set(node, pci));
            }
        }
    }

    /** Later changes may have made some of a site's earlier ones needless. */
    private void economise(Trio trio) {
        int changes = trio.changes(board);
        if (changes == 0) {
            return;
        }
        int[] original = trio.sectors().stream().mapToInt(node -> node.pci).toArray();
        boolean clashWithin =
                trio.sectors().stream().anyMatch(a -> trio.sectors().stream().anyMatch(b -> targets.clash(a, b)));
        if (!clashWithin && !search.isBlocked(trio, original) && search.suitsSite(trio, original)) {
            trio.set(board, original);
        } else {
            search.best(trio, trio.isInOneGroup(board) ? changes - 1 : changes)
                    .ifPresent(option -> trio.set(board, option.pcis));
            displacement.makeIfItSaves(trio);
        }
    }

    private int weight(Trio trio) {
        return search.best(trio).map(option -> Math.max(1, option.changes)).orElse(NO_GROUP_WEIGHT);
    }

    private boolean isTroubled(Trio trio) {
        return trio.sectors().stream().anyMatch(node -> targets.mayChange(node) && targets.isTroubled(node));
    }

    private List<Trio> troubled() {
        return trios.stream().filter(this::isTroubled).toList();
    }

    private long troubledSectors() {
        return trioOf.keySet().stream()
                .filter(node -> targets.mayChange(node) && targets.isTroubled(node))
                .count();
    }

    private PciPlan result() {
        List<PciPlan.Change> changes = new ArrayList<>();
        for (Trio trio : trios) {
            trio.sectors().stream()
                    .filter(board::isChanged)
                    .forEach(node -> changes.add(new PciPlan.Change(
                            node.carrier.id(),
                            node.carrier.channel(),
                            node.carrier.pci(),
                            board.pci(node),
                            trio.isInOneGroup(board))));
        }
        List<String> cleared = new ArrayList<>();
        List<PciPlan.Unsolved> unsolved = new ArrayList<>();
        for (PciFinding finding : targets.findings) {
            if (targets.isCleared(finding)) {
                cleared.add(finding.key());
            } else {
                unsolved.addAll(targets.unsolved(finding));
            }
        }
        return new PciPlan(changes, cleared, unsolved);
    }
}
