package org.borderwave.propagation;

import org.jspecify.annotations.Nullable;

/**
 * The inputs of one prediction. The constructor refuses values outside the Recommendation's range with an
 * {@link IllegalArgumentException} that names the input.
 *
 * @param h1M transmitting height of Annex 5 §3; may be negative
 * @param haM transmitting antenna above ground
 * @param h2M receiving antenna above ground
 * @param r2M clutter height at the receiver
 * @param r1M clutter height at the transmitter
 * @param tcaDeg terrain clearance angle at the receiver
 * @param eff1Deg terrain clearance angle at the transmitter
 * @param txGroundM above sea level; 0 when unknown, like rxGroundM
 */
public record RadioPath(
        double frequencyMhz,
        double timePercent,
        double landKm,
        double seaKm,
        SeaZone seaZone,
        double h1M,
        double haM,
        double h2M,
        Surroundings area,
        double r2M,
        @Nullable Double r1M,
        @Nullable Double tcaDeg,
        @Nullable Double eff1Deg,
        double txGroundM,
        double rxGroundM) {
    public static final double MAX_DISTANCE_KM = 1000;
    private static final double ROUNDING_KM = 1e-9;

    public RadioPath {
        require(frequencyMhz >= 30 && frequencyMhz <= 4000, "The frequency must be from 30 to 4000 MHz");
        require(timePercent >= 1 && timePercent <= 50, "The time must be from 1 to 50 %");
        require(landKm >= 0 && seaKm >= 0, "The land and sea lengths must be 0 km or more");
        require(
                landKm + seaKm > 0 && landKm + seaKm <= MAX_DISTANCE_KM + ROUNDING_KM,
                "The path must be longer than 0 km and at most 1000 km");
        require(Double.isFinite(h1M), "The height h1 must be a number");
        require(isHeight(haM), "The height ha must be 0 m or more");
        require(isHeight(h2M) && h2M >= 1, "The height h2 must be 1 m or more");
        require(isHeight(r2M) && (r1M == null || isHeight(r1M)), "A clutter height must be 0 m or more");
        require(isAngle(tcaDeg) && isAngle(eff1Deg), "A clearance angle must be from −90° to 90°");
        require(Double.isFinite(txGroundM + rxGroundM), "A ground height must be a number");
    }

    public double distanceKm() {
        return landKm + seaKm;
    }

    double seaShare() {
        return seaKm / distanceKm();
    }

    /** The straight distance between the antennas, were they this far apart on the map (§14). */
    double slopeKm(double horizontalKm) {
        return Formulas.slopeKm(horizontalKm, haM + txGroundM - h2M - rxGroundM);
    }

    private static boolean isHeight(double metres) {
        return metres >= 0 && Double.isFinite(metres);
    }

    private static boolean isAngle(@Nullable Double degrees) {
        return degrees == null || Math.abs(degrees) <= 90;
    }

    private static void require(boolean condition, String message) {
        if (!condition) {
            throw new IllegalArgumentException(message);
        }
    }
}
