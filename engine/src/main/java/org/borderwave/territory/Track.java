package org.borderwave.territory;

/** The start of a geodesic as a second-order series in degrees: within a metre over the 16 km that terrain is read. */
public record Track(Position start, double northPerKm, double northPerKm2, double eastPerKm, double eastPerKm2) {
    public double latitudeDeg(double km) {
        return start.latitudeDeg() + km * (northPerKm + km * northPerKm2);
    }

    public double longitudeDeg(double km) {
        return start.longitudeDeg() + km * (eastPerKm + km * eastPerKm2);
    }
}
