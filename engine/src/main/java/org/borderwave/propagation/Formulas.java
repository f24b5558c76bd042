package org.borderwave.propagation;

import static java.lang.Math.log10;
import static java.lang.Math.sqrt;

/** The closed formulas of P.1546 Annex 5. */
final class Formulas {
    static final double FREE_SPACE_AT_1_KM_DBUV_M = 106.9;
    static final double HIGHEST_H1_M = 3000;
    static final double LOWEST_H1_OVER_SEA_M = 3;
    private static final double CLOSEST_KM = 0.04;
    private static final double DEGREES_PER_KM = 180 / (Math.PI * 6370 * 4 / 3);

    private Formulas() {}

    /** Interpolates, or extrapolates, linearly in the logarithm of x. */
    static double logInterpolate(double x, double x0, double y0, double x1, double y1) {
        return y0 + (y1 - y0) * log10(x / x0) / log10(x1 / x0);
    }

    /** J(v), equation 12a. */
    static double knifeEdgeDb(double v) {
        return v > -0.7806 ? 6.9 + 20 * log10(sqrt((v - 0.1) * (v - 0.1) + 1) + v - 0.1) : 0;
    }

    /** D06, the distance at which 0.6 of the first Fresnel zone is just clear (§18). */
    static double fresnelKm(double frequencyMhz, double h1M, double h2M) {
        double height = Math.max(h1M, 0);
        double byFrequency = 0.0000389 * frequencyMhz * height * h2M;
        double horizon = 4.1 * (sqrt(height) + sqrt(h2M));
        return Math.max(0.001, byFrequency * horizon / (byFrequency + horizon));
    }

    /** The weight of the later of two nominal times (§7). */
    static double timeWeight(double percent, double earlier, double later) {
        double first = inverseNormal(earlier / 100);
        return (first - inverseNormal(percent / 100)) / (first - inverseNormal(later / 100));
    }

    /** Qi(x) for x up to 0.5 (§16). */
    private static double inverseNormal(double x) {
        double t = sqrt(-2 * Math.log(x));
        return t - ((0.010328 * t + 0.802853) * t + 2.515517) / (((0.001308 * t + 0.189269) * t + 1.432788) * t + 1);
    }

    static double slopeKm(double horizontalKm, double heightDifferenceM) {
        return sqrt(horizontalKm * horizontalKm + 1e-6 * heightDifferenceM * heightDifferenceM);
    }

    static double freeSpaceDbuvM(double km) {
        return FREE_SPACE_AT_1_KM_DBUV_M - 20 * log10(km);
    }

    /** What a long path over sea may add to free space (§2). */
    static double fullSeaEnhancementDb(double timePercent) {
        return 2.38 * log10(50 / timePercent);
    }

    /** The share of the full enhancement that a path of this length reaches. */
    static double seaEnhancementShare(double km) {
        return 1 - Math.exp(-km / 8.94);
    }

    /** The maximum field of an all-sea path (§2). */
    static double freeOverSeaDbuvM(double km, double timePercent) {
        return freeSpaceDbuvM(km) + seaEnhancementShare(km) * fullSeaEnhancementDb(timePercent);
    }

    /** A0, the weight of the sea curves before it is raised to V (§8). */
    static double seaWeight(double seaShare) {
        return 1 - Math.pow(1 - seaShare, 2.0 / 3);
    }

    static double mixedDbuvM(double land, double sea, double seaWeight) {
        double excess = sea - land;
        return land + excess * (excess > 0 ? Math.pow(seaWeight, 1 + excess / 40) : seaWeight);
    }

    /** §11. */
    static double clearanceDb(double frequencyMhz, double tcaDeg) {
        double root = sqrt(frequencyMhz);
        return knifeEdgeDb(0.036 * root) - knifeEdgeDb(0.065 * Math.min(40, Math.max(0.55, tcaDeg)) * root);
    }

    /** The part of the troposcatter field (§13) that no path changes. */
    static double troposcatterAt1KmDbuvM(double frequencyMhz, double timePercent) {
        double logF = log10(frequencyMhz);
        double frequencyLoss = 5 * logF - 2.5 * (logF - 3.3) * (logF - 3.3);
        return 24.4 - frequencyLoss + 0.15 * 325 + 10.1 * Math.pow(log10(50 / timePercent), 0.7);
    }

    static double scatterAngleDeg(double km, double eff1Deg, double tcaDeg) {
        return Math.max(0, DEGREES_PER_KM * km + eff1Deg + tcaDeg);
    }

    /** K of §9. */
    static double heightGainSlope(double frequencyMhz) {
        return 3.2 + 6.2 * log10(frequencyMhz);
    }

    /** The share of the rural height correction that a receiver under 10 m by the sea gets (§9). */
    static double seaReceiverShare(double frequencyMhz, double km, double h1M, double h2M) {
        double full = fresnelKm(frequencyMhz, h1M, 10);
        if (km >= full) {
            return 1;
        }
        double none = fresnelKm(frequencyMhz, h1M, h2M);
        return km <= none ? 0 : logInterpolate(km, none, 0, full, 1);
    }

    /** The field of a path under 1 km (§15). */
    static double shortPathDbuvM(double km, double heightDifferenceM, double at1KmDbuvM) {
        double slope = slopeKm(km, heightDifferenceM);
        if (km <= CLOSEST_KM) {
            return freeSpaceDbuvM(slope);
        }
        double closest = slopeKm(CLOSEST_KM, heightDifferenceM);
        return logInterpolate(slope, closest, freeSpaceDbuvM(closest), slopeKm(1, heightDifferenceM), at1KmDbuvM);
    }
}
