package org.borderwave.pci;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** One channel's PCIs while they are being planned. */
final class Board {
    /** Reuse further off than so many reuse distances is as good as none. */
    private static final double HORIZON = 4;

    final CoChannel carriers;
    final Conflicts conflicts;
    private final Preferences preferences;
    private final int[] pcis;
    private final List<List<Node>> holders = new ArrayList<>();

    Board(ChannelCheck check) {
        carriers = check.carriers;
        conflicts = check.conflicts;
        preferences = check.preferences;
        pcis = new int[carriers.nodes.size()];
        Arrays.fill(pcis, Node.NO_PCI);
        for (int pci = 0; pci < carriers.pciCount(); pci++) {
            holders.add(new ArrayList<>());
        }
        carriers.nodes.forEach(node -> set(node, node.pci));
    }

    int pci(Node node) {
        return pcis[node.index];
    }

    boolean isChanged(Node node) {
        return pci(node) != node.pci;
    }

    void set(Node node, int pci) {
        if (pci(node) != Node.NO_PCI) {
            holders.get(pci(node)).remove(node);
        }
        pcis[node.index] = pci;
        if (pci != Node.NO_PCI) {
            holders.get(pci).add(node);
        }
    }

    List<Node> holders(int pci) {
        return pci == Node.NO_PCI ? List.of() : holders.get(pci);
    }

    boolean isPreferential(Node node, int pci) {
        return preferences.of(node).pcis().get(pci);
    }

    boolean hasPreferential(Node node) {
        return !preferences.of(node).pcis().isEmpty();
    }

    /** Whether this PCI would leave more of its site's sectors equal mod 3 than need be. */
    boolean crowdsSite(Node node, int pci) {
        long others = otherSectors(node).filter(other -> other % 3 == pci % 3).count();
        return pci != Node.NO_PCI && others >= carriers.mostEqualMod3(node);
    }

    /** For each PCI, the distance to its nearest use by any other carrier, up to the horizon. */
    double[] reuseKm(List<Node> sectors) {
        Node site = sectors.get(0);
        double horizonKm = HORIZON * carriers.rules.reuseKm();
        var nearestKm = new double[carriers.pciCount()];
        Arrays.fill(nearestKm, horizonKm);
        // The margin takes in every site whose map square's centre is inside the horizon.
        carriers.around(site, horizonKm + 5, other -> {
            int pci = pci(other);
            if (pci != Node.NO_PCI && !sectors.contains(other)) {
                double km = site.place.chordKm(site.sharesLicenseeWith(other) ? other.place : other.blurred);
                nearestKm[pci] = Math.min(nearestKm[pci], km);
            }
        });
        return nearestKm;
    }

    /** The best preferential PCIs that this carrier could take alone without a finding. */
    List<Integer> bestFree(Node node, int count) {
        double[] reuseKm = reuseKm(List.of(node));
        List<Integer> siteGroups =
                otherSectors(node).map(pci -> pci / 3).boxed().toList();
        // A site's first sector should leave room in its group for the others.
        Comparator<Integer> order = Comparator.<Integer, Boolean>comparing(pci -> !siteGroups.contains(pci / 3))
                .thenComparingDouble(pci -> siteGroups.isEmpty() ? -leastOfGroup(reuseKm, pci) : 0)
                .thenComparingDouble(pci -> -reuseKm[pci]);
        List<Integer> free = new ArrayList<>();
        for (int pci :
                preferences.of(node).pcis().stream().boxed().sorted(order).toList()) {
            if (free.size() < count
                    && !crowdsSite(node, pci)
                    && holders(pci).stream()
                            .allMatch(other -> other.equals(node) || !conflicts.mustDiffer(node, other))) {
                free.add(pci);
            }
        }
        return free;
    }

    private IntStream otherSectors(Node node) {
        return carriers.sectors(node).stream()
                .filter(other -> !other.equals(node))
                .mapToInt(this::pci)
                .filter(pci -> pci != Node.NO_PCI);
    }

    private static double leastOfGroup(double[] reuseKm, int pci) {
        int first = pci - pci % 3;
        return Math.min(reuseKm[first], Math.min(reuseKm[first + 1], reuseKm[first + 2]));
    }
}
