package org.borderwave.assessment;

import org.borderwave.territory.Position;

/** Everything about a path that depends on neither the frequency nor the antenna's pattern. Unknown angles are NaN. */
record MeasuredPath(
        Position point,
        double distanceKm,
        double bearingDeg,
        double seaShare,
        boolean seaReceiver,
        double txGroundM,
        double haM,
        double rxGroundM,
        double h2M,
        double h1M,
        double tcaDeg,
        double eff1Deg) {
    boolean hasTerrain() {
        return !Double.isNaN(tcaDeg);
    }

    double riseM() {
        return txGroundM + haM - rxGroundM - h2M;
    }

    double elevationDeg() {
        return Profile.angleDeg(-riseM(), distanceKm);
    }
}
