package org.borderwave.propagation;

import static org.borderwave.propagation.Formulas.fresnelKm;
import static org.borderwave.propagation.Formulas.logInterpolate;

import java.util.Arrays;

/** One tabulated figure of the Recommendation: the fields for one zone at a nominal frequency and time. */
final class Figure {
    static final double[] HEIGHTS_M = {10, 20, 37.5, 75, 150, 300, 600, 1200};

    private final int frequencyMhz;
    private final int timePercent;
    private final boolean sea;
    private final double[] distancesKm;
    private final double[][] fieldsByDistance;
    private final double diffractionFactor;
    private final double tenMetresBelowDb;

    Figure(int frequencyMhz, int timePercent, boolean sea, double[] distancesKm, double[][] fieldsByDistance) {
        this.frequencyMhz = frequencyMhz;
        this.timePercent = timePercent;
        this.sea = sea;
        this.distancesKm = distancesKm;
        this.fieldsByDistance = fieldsByDistance;
        this.diffractionFactor = switch (frequencyMhz) {
            case 100 -> 1.35;
            case 600 -> 3.31;
            default -> 6.0;
        };
        this.tenMetresBelowDb = negativeHeightDb(-10);
    }

    /** The lower of the pair of nominal values around x, or of the nearest pair. */
    static int lowerIndex(double[] nominal, double x) {
        int found = Arrays.binarySearch(nominal, x);
        return Math.max(0, Math.min(nominal.length - 2, found >= 0 ? found : -found - 2));
    }

    double[] distancesKm() {
        return distancesKm.clone();
    }

    /** §4 and §5. Over sea, h1 must be at least 3 m. */
    double fieldDbuvM(double km, double h1M, double maximumDbuvM) {
        if (h1M >= 10) {
            return Math.min(maximumDbuvM, overHeights(km, h1M));
        }
        return sea ? lowOverSea(km, h1M, maximumDbuvM) : low(column(0, km), column(1, km), h1M);
    }

    double overHeights(double km, double h1M) {
        int i = lowerIndex(HEIGHTS_M, h1M);
        return logInterpolate(h1M, HEIGHTS_M[i], column(i, km), HEIGHTS_M[i + 1], column(i + 1, km));
    }

    /** The field for h1 under 10 m, from those for 10 and 20 m (§4.2, §4.3 b). */
    double low(double at10M, double at20M, double h1M) {
        double atGround = at10M + 0.5 * (at10M - at20M + tenMetresBelowDb);
        return h1M >= 0 ? atGround + 0.1 * h1M * (at10M - atGround) : atGround + negativeHeightDb(h1M);
    }

    double negativeHeightDb(double h1M) {
        return 6.03 - Formulas.knifeEdgeDb(diffractionFactor * Math.toDegrees(Math.atan(-h1M / 9000)));
    }

    /** D20 of §4.2. */
    double clearAt20MKm() {
        return fresnelKm(frequencyMhz, 20, 10);
    }

    private double lowOverSea(double km, double h1M, double maximumDbuvM) {
        double clear = fresnelKm(frequencyMhz, h1M, 10);
        if (km <= clear) {
            return maximumDbuvM;
        }
        double d20 = clearAt20MKm();
        if (km < d20) {
            return logInterpolate(km, clear, Formulas.freeOverSeaDbuvM(clear, timePercent), d20, overHeights(d20, h1M));
        }
        double share = (km - d20) / km;
        return overHeights(km, h1M) * (1 - share) + share * low(column(0, km), column(1, km), h1M);
    }

    private double column(int height, double km) {
        int i = lowerIndex(distancesKm, km);
        return logInterpolate(
                km, distancesKm[i], fieldsByDistance[i][height], distancesKm[i + 1], fieldsByDistance[i + 1][height]);
    }
}
