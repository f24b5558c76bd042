package org.borderwave.territory;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A node of the tree over a line's points: a sphere around a few consecutive points, or around two smaller patches. */
public final class Patch {
    final double x;
    final double y;
    final double z;
    private final double radiusKm;
    private final int id;
    private final int firstPoint;
    private final int endPoint;
    private final List<Patch> parts;

    /** A leaf. Its sphere also holds the segment that leaves its last point, when that has a successor. */
    Patch(int id, List<SurfacePoint> points, int firstPoint, int endPoint, @Nullable SurfacePoint successor) {
        this.id = id;
        this.firstPoint = firstPoint;
        this.endPoint = endPoint;
        this.parts = List.of();
        SurfacePoint first = points.get(firstPoint);
        SurfacePoint last = successor == null ? points.get(endPoint - 1) : successor;
        x = (first.x + last.x) / 2;
        y = (first.y + last.y) / 2;
        z = (first.z + last.z) / 2;
        double radius = last.chordKm(x, y, z);
        for (int i = firstPoint; i < endPoint; i++) {
            radius = Math.max(radius, points.get(i).chordKm(x, y, z));
        }
        radiusKm = radius;
    }

    /** The least sphere around two others. */
    Patch(int id, Patch a, Patch b) {
        this.id = id;
        this.firstPoint = 0;
        this.endPoint = 0;
        this.parts = List.of(a, b);
        double apart = Math.sqrt((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y) + (a.z - b.z) * (a.z - b.z));
        double towardB = apart == 0 ? 0 : Math.max(0, Math.min(1, (apart + b.radiusKm - a.radiusKm) / (2 * apart)));
        x = a.x + towardB * (b.x - a.x);
        y = a.y + towardB * (b.y - a.y);
        z = a.z + towardB * (b.z - a.z);
        radiusKm = Math.max(a.radiusKm + towardB * apart, b.radiusKm + (1 - towardB) * apart);
    }

    /** Counts from 0 within its line. */
    public int id() {
        return id;
    }

    public double radiusKm() {
        return radiusKm;
    }

    /** Empty for a leaf. */
    public List<Patch> parts() {
        return parts;
    }

    public int firstPoint() {
        return firstPoint;
    }

    /** One past a leaf's last point. */
    public int endPoint() {
        return endPoint;
    }

    public Sector seenFrom(SurfacePoint place) {
        return Sector.of(place, x, y, z, radiusKm);
    }

    double leastChordKm(SurfacePoint place) {
        return place.chordKm(x, y, z) - radiusKm;
    }
}
