package org.borderwave.pci;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Up to three sectors of a site, which belong in one group of three PCIs. */
record Trio(List<Node> sectors) {
    /** At a site with more than three sectors, those that already fill a group stay together. */
    static List<Trio> of(List<Node> site) {
        if (site.size() <= 3) {
            return List.of(new Trio(site));
        }
        List<Trio> trios = new ArrayList<>();
        List<Node> rest = new ArrayList<>();
        Map<Integer, List<Node>> byGroup = site.stream()
                .collect(Collectors.groupingBy(node -> Math.floorDiv(node.pci, 3), TreeMap::new, Collectors.toList()));
        byGroup.entrySet().stream()
                .sorted(Comparator.comparingInt(
                        group -> group.getKey() < 0 ? 0 : -group.getValue().size()))
                .forEach(group -> {
                    if (group.getKey() >= 0 && group.getValue().size() <= 3 && trios.size() < (site.size() + 2) / 3) {
                        trios.add(new Trio(group.getValue()));
                    } else {
                        rest.addAll(group.getValue());
                    }
                });
        for (Node node : rest) {
            Trio roomy = trios.stream()
                    .filter(trio -> trio.sectors.size() < 3)
                    .findFirst()
                    .orElse(null);
            if (roomy == null) {
                roomy = new Trio(new ArrayList<>());
                trios.add(roomy);
            }
            roomy.sectors.add(node);
        }
        return trios;
    }

    int[] pcis(Board board) {
        return sectors.stream().mapToInt(board::pci).toArray();
    }

    void set(Board board, int[] pcis) {
        for (int i = 0; i < pcis.length; i++) {
            board.set(sectors.get(i), pcis[i]);
        }
    }

    int changes(Board board) {
        return (int) sectors.stream().filter(board::isChanged).count();
    }

    boolean isInOneGroup(Board board) {
        int group = board.pci(sectors.get(0)) / 3;
        return sectors.stream().allMatch(node -> board.pci(node) != Node.NO_PCI && board.pci(node) / 3 == group);
    }
}
