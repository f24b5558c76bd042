package org.borderwave.territory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The receiving points of a 0, 6 or 9 km line, ring after ring, with a tree of {@link Patch}es over them. */
public final class ReceivingLine {
    /** A hair under 100 m, since equal steps in degrees are not quite equal on the ground. */
    private static final double SPACING_KM = 0.0998;

    private static final int LEAF_POINTS = 8;
    private static final int INDEX_BITS = 24;

    private final List<SurfacePoint> points = new ArrayList<>();
    private final BitSet ringStarts = new BitSet();
    private final @Nullable Patch root;
    private int patchCount;

    /** The line's nearest point to somewhere, on the segment that leaves the point with this index. */
    public record Nearest(SurfacePoint point, int afterIndex, double chordKm) {}

    /** Each ring ends with its first vertex. */
    ReceivingLine(List<List<Position>> rings) {
        List<Patch> leaves = new ArrayList<>();
        for (List<Position> ring : rings) {
            int start = points.size();
            ringStarts.set(start);
            addPoints(ring);
            for (int first = start; first < points.size(); first += LEAF_POINTS) {
                int end = Math.min(first + LEAF_POINTS, points.size());
                leaves.add(new Patch(patchCount++, points, first, end, end < points.size() ? points.get(end) : null));
            }
        }
        var keys = new long[leaves.size()];
        Arrays.setAll(keys, i -> zOrder(points.get(leaves.get(i).firstPoint()).position()) << INDEX_BITS | i);
        Arrays.sort(keys);
        root = leaves.isEmpty() ? null : join(leaves, keys, 0, keys.length);
    }

    public List<SurfacePoint> points() {
        return Collections.unmodifiableList(points);
    }

    public SurfacePoint point(int index) {
        return points.get(index);
    }

    public boolean startsRing(int index) {
        return ringStarts.get(index);
    }

    /** Empty when no land lies that deep inside the country. */
    public Optional<Patch> root() {
        return Optional.ofNullable(root);
    }

    public int patchCount() {
        return patchCount;
    }

    public Optional<Nearest> nearest(SurfacePoint place) {
        return root().map(top -> nearest(place, top, new Nearest(place, 0, Double.POSITIVE_INFINITY)));
    }

    private Nearest nearest(SurfacePoint place, Patch patch, Nearest soFar) {
        if (patch.leastChordKm(place) >= soFar.chordKm()) {
            return soFar;
        }
        List<Patch> parts = patch.parts();
        if (!parts.isEmpty()) {
            int closer = parts.get(0).leastChordKm(place) <= parts.get(1).leastChordKm(place) ? 0 : 1;
            return nearest(place, parts.get(1 - closer), nearest(place, parts.get(closer), soFar));
        }
        Nearest best = soFar;
        for (int i = patch.firstPoint(); i < patch.endPoint() && i + 1 < points.size() && !startsRing(i + 1); i++) {
            SurfacePoint a = points.get(i);
            SurfacePoint b = points.get(i + 1);
            double dx = b.x - a.x;
            double dy = b.y - a.y;
            double dz = b.z - a.z;
            double along = ((place.x - a.x) * dx + (place.y - a.y) * dy + (place.z - a.z) * dz)
                    / (dx * dx + dy * dy + dz * dz);
            double share = Math.max(0, Math.min(1, along));
            double chord = place.chordKm(a.x + share * dx, a.y + share * dy, a.z + share * dz);
            if (chord < best.chordKm()) {
                best = new Nearest(between(a, b, share), i, chord);
            }
        }
        return best;
    }

    private void addPoints(List<Position> ring) {
        var from = new SurfacePoint(ring.get(0));
        points.add(from);
        for (Position vertex : ring.subList(1, ring.size())) {
            var to = new SurfacePoint(vertex);
            int steps = (int) Math.ceil(from.chordKm(to) / SPACING_KM);
            for (int step = 1; step <= steps; step++) {
                points.add(step == steps ? to : between(from, to, (double) step / steps));
            }
            from = to;
        }
    }

    private static SurfacePoint between(SurfacePoint from, SurfacePoint to, double share) {
        Position a = from.position();
        Position b = to.position();
        return new SurfacePoint(new Position(
                a.latitudeDeg() + share * (b.latitudeDeg() - a.latitudeDeg()),
                a.longitudeDeg() + share * (b.longitudeDeg() - a.longitudeDeg())));
    }

    /** Splits where the Z-order keys first differ, which halves the area that they cover. */
    private Patch join(List<Patch> leaves, long[] keys, int from, int to) {
        if (to - from == 1) {
            return leaves.get((int) (keys[from] & ((1L << INDEX_BITS) - 1)));
        }
        long bit = Long.highestOneBit(keys[from] ^ keys[to - 1]);
        int found = Arrays.binarySearch(keys, from, to, keys[to - 1] & -bit);
        int middle = found >= 0 ? found : -found - 1;
        Patch first = join(leaves, keys, from, middle);
        Patch second = join(leaves, keys, middle, to);
        return new Patch(patchCount++, first, second);
    }

    /** Interleaves the bits of a grid that is about 200 m square at these latitudes. */
    private static long zOrder(Position position) {
        long row = (long) ((position.latitudeDeg() + 90) * 560);
        long column = (long) ((position.longitudeDeg() + 180) * 320);
        long key = 0;
        for (int bit = 0; bit < 17; bit++) {
            key |= ((row >> bit) & 1) << (2 * bit) | ((column >> bit) & 1) << (2 * bit + 1);
        }
        return key;
    }
}
