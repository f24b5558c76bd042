package org.borderwave.pci;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Chooses which sites to change: a light set of vertices that touches every edge of a graph. */
final class Cover {
    /** A connected part up to this size is solved exactly. */
    private static final int MOST_EXACT = 20;

    private final List<BitSet> adjacent;
    private final int[] weights;

    private Cover(List<BitSet> adjacent, int[] weights) {
        this.adjacent = adjacent;
        this.weights = weights;
    }

    static BitSet of(List<BitSet> adjacent, int[] weights) {
        var all = new BitSet();
        all.set(0, weights.length);
        return new Cover(adjacent, weights).among(all);
    }

    private BitSet among(BitSet vertices) {
        var chosen = new BitSet();
        List<BitSet> pending = new ArrayList<>(parts(vertices));
        while (!pending.isEmpty()) {
            BitSet part = pending.remove(pending.size() - 1);
            int busiest = busiest(part);
            part.clear(busiest);
            if (part.cardinality() >= MOST_EXACT) {
                chosen.set(busiest);
                pending.addAll(parts(part));
                continue;
            }
            // Either it changes, or all that clash with it do.
            BitSet with = among(part);
            with.set(busiest);
            BitSet without = neighbours(busiest, part);
            part.andNot(without);
            without.or(among(part));
            chosen.or(weight(with) <= weight(without) ? with : without);
        }
        return chosen;
    }

    /** The connected parts that have an edge. */
    private List<BitSet> parts(BitSet vertices) {
        List<BitSet> parts = new ArrayList<>();
        var left = (BitSet) vertices.clone();
        while (!left.isEmpty()) {
            var part = new BitSet();
            var frontier = new BitSet();
            frontier.set(left.nextSetBit(0));
            for (int next = frontier.nextSetBit(0); next >= 0; next = frontier.nextSetBit(0)) {
                frontier.clear(next);
                left.clear(next);
                part.set(next);
                frontier.or(neighbours(next, left));
            }
            if (part.cardinality() > 1) {
                parts.add(part);
            }
        }
        return parts;
    }

    private int busiest(BitSet part) {
        int busiest = -1;
        double most = -1;
        for (int vertex : part.stream().toArray()) {
            double edgesPerChange = (double) neighbours(vertex, part).cardinality() / weights[vertex];
            if (edgesPerChange > most) {
                most = edgesPerChange;
                busiest = vertex;
            }
        }
        return busiest;
    }

    private BitSet neighbours(int vertex, BitSet among) {
        var neighbours = (BitSet) adjacent.get(vertex).clone();
        neighbours.and(among);
        return neighbours;
    }

    private int weight(BitSet vertices) {
        return vertices.stream().map(vertex -> weights[vertex]).sum();
    }
}
