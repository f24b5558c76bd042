package org.borderwave.territory;

/**
 * A point projected from the Earth's centre on to a plane that touches the Irish Sea, in km. Paths are straight there,
 * to within a few metres in 200 km.
 *
 * @param depth the point's distance along the plane's normal, which turns shares of a line back into shares of a path
 */
record Planar(double x, double y, double depth) {
    /** The projection stretches nothing on these islands by more than this. */
    static final double GREATEST_SCALE = 1.03;

    private static final double RADIUS_KM = 6364;
    private static final double SIN_LATITUDE = Math.sin(Math.toRadians(55));
    private static final double COS_LATITUDE = Math.cos(Math.toRadians(55));
    private static final double SIN_LONGITUDE = Math.sin(Math.toRadians(-5));
    private static final double COS_LONGITUDE = Math.cos(Math.toRadians(-5));

    static Planar of(SurfacePoint point) {
        return of(point.x, point.y, point.z);
    }

    static Planar of(double x, double y, double z) {
        double outward = x * COS_LONGITUDE + y * SIN_LONGITUDE;
        double depth = outward * COS_LATITUDE + z * SIN_LATITUDE;
        double scale = RADIUS_KM / depth;
        return new Planar(
                (y * COS_LONGITUDE - x * SIN_LONGITUDE) * scale,
                (z * COS_LATITUDE - outward * SIN_LATITUDE) * scale,
                depth);
    }

    double distanceKm(Planar to) {
        return Math.sqrt((to.x - x) * (to.x - x) + (to.y - y) * (to.y - y));
    }

    /** The share of the path on the ground that matches a share of the line in the plane. */
    double groundShare(Planar to, double share) {
        return share * depth / (share * depth + (1 - share) * to.depth);
    }
}
