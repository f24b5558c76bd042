package org.borderwave.pci;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Looks for a group of three PCIs for a trio of sectors. */
final class GroupSearch {
    private static final int[][] ORDERS = {{0, 1, 2}, {0, 2, 1}, {1, 0, 2}, {1, 2, 0}, {2, 0, 1}, {2, 1, 0}};
    private static final Comparator<Option> BEST_FIRST =
            Comparator.<Option>comparingInt(option -> option.changes).thenComparingDouble(option -> -option.reuseKm);

    private final Board board;
    private final Targets targets;

    /** A PCI for each sector. Changes are counted from the PCIs that the sectors had before the plan. */
    static final class Option {
        final int[] pcis;
        final int changes;
        private final double reuseKm;

        private Option(int[] pcis, int changes, double reuseKm) {
            this.pcis = pcis;
            this.changes = changes;
            this.reuseKm = reuseKm;
        }
    }

    GroupSearch(Board board, Targets targets) {
        this.board = board;
        this.targets = targets;
    }

    /** With the fewest changes, and then the greatest reuse distance. */
    Optional<Option> best(Trio trio) {
        return best(trio, Integer.MAX_VALUE);
    }

    Optional<Option> best(Trio trio, int mostChanges) {
        for (Option option : options(trio)) {
            if (option.changes <= mostChanges && !isBlocked(trio, option.pcis) && suitsSite(trio, option.pcis)) {
                return Optional.of(option);
            }
        }
        return Optional.empty();
    }

    /** Every way into a group that the sectors' own rules allow, whatever other cells use; the best first. */
    List<Option> options(Trio trio) {
        double[] reuseKm = board.reuseKm(trio.sectors());
        List<Option> options = new ArrayList<>();
        for (int first = 0; first < reuseKm.length; first += 3) {
            for (int[] order : ORDERS) {
                addIfAllowed(trio.sectors(), first, order, reuseKm, options);
            }
        }
        options.sort(BEST_FIRST);
        return options;
    }

    boolean isBlocked(Trio trio, int[] pcis) {
        for (int i = 0; i < pcis.length; i++) {
            if (blockers(trio, i, pcis[i]).findAny().isPresent()) {
                return true;
            }
        }
        return false;
    }

    /** A sector that keeps its PCI may also keep a finding that the plan was not asked, or not allowed, to clear. */
    Stream<Node> blockers(Trio trio, int sector, int pci) {
        Node node = trio.sectors().get(sector);
        return board.holders(pci).stream()
                .filter(other -> !trio.sectors().contains(other))
                .filter(other -> (pci == node.pci && !board.isChanged(other))
                        ? targets.clash(node, other)
                        : board.conflicts.mustDiffer(node, other));
    }

    /** Matters beyond a trio only at a site with more than three sectors. */
    boolean suitsSite(Trio trio, int[] pcis) {
        int[] before = trio.pcis(board);
        trio.set(board, pcis);
        boolean suits = board.carriers.sectors(trio.sectors().get(0)).stream()
                        .noneMatch(node -> board.isChanged(node) && board.crowdsSite(node, board.pci(node)))
                && trio.sectors().stream().noneMatch(node -> targets.mayChange(node) && targets.hasOwnFault(node));
        trio.set(board, before);
        return suits;
    }

    private void addIfAllowed(List<Node> sectors, int first, int[] order, double[] reuseKm, List<Option> options) {
        var pcis = new int[sectors.size()];
        int changes = 0;
        double leastKm = Double.POSITIVE_INFINITY;
        for (int i = 0; i < pcis.length; i++) {
            Node node = sectors.get(i);
            pcis[i] = first + order[i];
            if (pcis[i] != node.pci) {
                if (!board.isPreferential(node, pcis[i]) || !targets.mayChange(node)) {
                    return;
                }
                changes++;
                leastKm = Math.min(leastKm, reuseKm[pcis[i]]);
            } else if (targets.mayChange(node) && targets.mustLeave(node)) {
                return;
            }
        }
        options.add(new Option(pcis, changes, leastKm));
    }
}
