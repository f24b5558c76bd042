package org.borderwave.territory;

/**
 * Limits on the geodesic distance and bearing of every point of something, seen from one place.
 *
 * @param bearingDeg from −180° to 180°
 * @param halfWidthDeg 180 when the bearing could be any
 */
public record Sector(double nearKm, double farKm, double bearingDeg, double halfWidthDeg) {
    // The ellipsoid's radius of curvature lies between these everywhere.
    private static final double FLATTEST_RADIUS_KM = 6400;
    private static final double ROUNDEST_RADIUS_KM = 6300;
    private static final double ROUNDING_KM = 1e-6;
    /** Five times the most that a geodesic of 1000 km turns from the vertical plane through its ends. */
    private static final double GEODESIC_SLACK_DEG = 0.005;

    /** For the surface points inside a sphere given in Earth-centred km. */
    static Sector of(SurfacePoint from, double x, double y, double z, double radiusKm) {
        double radius = radiusKm + ROUNDING_KM;
        double chord = from.chordKm(x, y, z);
        double east = from.eastKm(x, y);
        double north = from.northKm(x, y, z);
        double level = Math.sqrt(east * east + north * north);
        // The tangent is never below the angle, and is cheaper than an arcsine.
        double halfWidth = radius < level ? Math.toDegrees(radius / Math.sqrt(level * level - radius * radius)) : 180;
        return new Sector(
                arcKm(Math.max(0, chord - radius), FLATTEST_RADIUS_KM),
                arcKm(chord + radius, ROUNDEST_RADIUS_KM),
                Math.toDegrees(Math.atan2(east, north)),
                Math.min(180, halfWidth + GEODESIC_SLACK_DEG));
    }

    private static double arcKm(double chordKm, double radiusKm) {
        return chordKm * (1 + chordKm * chordKm / (24 * radiusKm * radiusKm));
    }
}
