package org.borderwave.territory;

/** A position with its Earth-centred coordinates in km, from which distances and directions come cheaply. */
public final class SurfacePoint {
    private static final double EQUATORIAL_RADIUS_KM = 6378.137;
    private static final double ECCENTRICITY_SQUARED = 0.00669437999014;

    final double x;
    final double y;
    final double z;
    private final Position position;
    private final double sinLatitude;
    private final double cosLatitude;

    public SurfacePoint(Position position) {
        this.position = position;
        sinLatitude = Math.sin(Math.toRadians(position.latitudeDeg()));
        cosLatitude = Math.sqrt(1 - sinLatitude * sinLatitude);
        double longitude = Math.toRadians(position.longitudeDeg());
        double normal = normalRadiusKm();
        x = normal * cosLatitude * Math.cos(longitude);
        y = normal * cosLatitude * Math.sin(longitude);
        z = normal * (1 - ECCENTRICITY_SQUARED) * sinLatitude;
    }

    public Position position() {
        return position;
    }

    /** The straight line through the ground, which is never longer than the geodesic. */
    public double chordKm(SurfacePoint other) {
        return chordKm(other.x, other.y, other.z);
    }

    public Track track(double bearingDeg) {
        double bearing = Math.toRadians(bearingDeg);
        return track(Math.sin(bearing), Math.cos(bearing));
    }

    /** Sets out in the vertical plane that holds the other point: within 0.001° of the geodesic up to 1000 km. */
    public Track trackToward(SurfacePoint other) {
        double east = eastKm(other.x, other.y);
        double north = northKm(other.x, other.y, other.z);
        double length = Math.sqrt(east * east + north * north);
        return length == 0 ? track(0, 1) : track(east / length, north / length);
    }

    /** The distances and bearings at which the other point may lie, found without solving the geodesic. */
    public Sector sectorOf(SurfacePoint other) {
        return Sector.of(this, other.x, other.y, other.z, 0);
    }

    double chordKm(double toX, double toY, double toZ) {
        return Math.sqrt((toX - x) * (toX - x) + (toY - y) * (toY - y) + (toZ - z) * (toZ - z));
    }

    double eastKm(double toX, double toY) {
        return (x * toY - y * toX) / Math.sqrt(x * x + y * y);
    }

    double northKm(double toX, double toY, double toZ) {
        double outward = (x * (toX - x) + y * (toY - y)) / Math.sqrt(x * x + y * y);
        return cosLatitude * (toZ - z) - sinLatitude * outward;
    }

    private double normalRadiusKm() {
        return EQUATORIAL_RADIUS_KM / Math.sqrt(1 - ECCENTRICITY_SQUARED * sinLatitude * sinLatitude);
    }

    private Track track(double east, double north) {
        double normal = normalRadiusKm();
        double meridian = normal * (1 - ECCENTRICITY_SQUARED) / (1 - ECCENTRICITY_SQUARED * sinLatitude * sinLatitude);
        double latitudePerKm = Math.toDegrees(1 / meridian);
        double longitudePerKm = Math.toDegrees(1 / (normal * cosLatitude));
        double turnPerKm = east * sinLatitude / (cosLatitude * normal);
        return new Track(
                position,
                north * latitudePerKm,
                -east * turnPerKm * latitudePerKm / 2,
                east * longitudePerKm,
                north * turnPerKm * longitudePerKm);
    }
}
