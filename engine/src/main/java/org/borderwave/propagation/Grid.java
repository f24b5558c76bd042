package org.borderwave.propagation;

import java.util.Arrays;

/** The nominal distances and heights that all figures share, arranged for finding a place among them without search. */
final class Grid {
    static final double[] DISTANCES_KM = Curves.land(0, 0).distancesKm();
    /** The nominal heights, and the highest h1, to which the last two are extrapolated. */
    static final double[] HEIGHTS_M = {10, 20, 37.5, 75, 150, 300, 600, 1200, Formulas.HIGHEST_H1_M};

    static final int COLUMNS = HEIGHTS_M.length;

    private static final double[] LN_DISTANCE =
            Arrays.stream(DISTANCES_KM).map(Math::log).toArray();
    private static final double[] LN_HEIGHT =
            Arrays.stream(HEIGHTS_M).map(Math::log).toArray();
    private static final double[] PER_LN_DISTANCE = inverseSteps(LN_DISTANCE);
    private static final double[] PER_LN_HEIGHT = inverseSteps(LN_HEIGHT);
    // Every nominal distance is a whole number of km, and every nominal height a multiple of 2.5 m.
    private static final byte[] ROW_BY_KM = lowerIndices(DISTANCES_KM, 1);
    private static final byte[] COLUMN_BY_2_5_M = lowerIndices(HEIGHTS_M, 2.5);

    private Grid() {}

    static int row(double km) {
        return ROW_BY_KM[(int) km];
    }

    static int column(double h1M) {
        return COLUMN_BY_2_5_M[(int) (h1M * 0.4)];
    }

    static double rowShare(int row, double lnKm) {
        return (lnKm - LN_DISTANCE[row]) * PER_LN_DISTANCE[row];
    }

    static double columnShare(int column, double h1M) {
        return (Math.log(h1M) - LN_HEIGHT[column]) * PER_LN_HEIGHT[column];
    }

    /** Interpolates down one column of a table, from the entry given to the next distance. */
    static double down(double[] table, int entry, double rowShare) {
        return table[entry] + rowShare * (table[entry + COLUMNS] - table[entry]);
    }

    static double between(double[] table, int entry, double rowShare, double columnShare) {
        double lower = down(table, entry, rowShare);
        return lower + columnShare * (down(table, entry + 1, rowShare) - lower);
    }

    private static double[] inverseSteps(double[] values) {
        var inverse = new double[values.length - 1];
        Arrays.setAll(inverse, i -> 1 / (values[i + 1] - values[i]));
        return inverse;
    }

    private static byte[] lowerIndices(double[] nominal, double step) {
        var indices = new byte[(int) (nominal[nominal.length - 1] / step) + 1];
        for (int i = 0; i < indices.length; i++) {
            indices[i] = (byte) Figure.lowerIndex(nominal, i * step);
        }
        return indices;
    }
}
