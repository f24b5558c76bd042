package org.borderwave.territory;

import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.GeodesicMask;

/** Geodesics on WGS 84. */
public final class Geodesy {
    private Geodesy() {}

    /** A geodesic's length, and its bearing at the start, from 0° up to 360°. */
    public record Course(double distanceKm, double bearingDeg) {}

    public static double distanceKm(Position from, Position to) {
        return course(from, to).distanceKm();
    }

    public static Course course(Position from, Position to) {
        GeodesicData line = Geodesic.WGS84.Inverse(
                from.latitudeDeg(),
                from.longitudeDeg(),
                to.latitudeDeg(),
                to.longitudeDeg(),
                GeodesicMask.DISTANCE | GeodesicMask.AZIMUTH);
        return new Course(line.s12 / 1000, (line.azi1 + 360) % 360);
    }

    public static Position destination(Position from, double bearingDeg, double distanceKm) {
        GeodesicData line =
                Geodesic.WGS84.Direct(from.latitudeDeg(), from.longitudeDeg(), bearingDeg, distanceKm * 1000);
        return new Position(line.lat2, line.lon2);
    }
}
