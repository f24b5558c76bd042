package org.borderwave.propagation;

import static org.borderwave.propagation.Grid.COLUMNS;
import static org.borderwave.propagation.Grid.DISTANCES_KM;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A figure as flat tables on the {@link Grid}: its fields, and their envelope. The envelope holds the highest field at
 * that distance or further and that height or lower, since the curves themselves do not always fall with distance or
 * rise with height.
 */
final class FlatFigure {
    private static final Map<Figure, FlatFigure> FLATTENED = new ConcurrentHashMap<>();

    final Figure figure;
    final double[] fields = new double[DISTANCES_KM.length * COLUMNS];
    final double[] envelope = new double[fields.length];
    /** The envelope for h1 = 0, in the first column. */
    final double[] groundEnvelope = new double[fields.length];

    private FlatFigure(Figure figure) {
        this.figure = figure;
        Arrays.setAll(fields, i -> figure.overHeights(DISTANCES_KM[i / COLUMNS], Grid.HEIGHTS_M[i % COLUMNS]));
        for (int row = DISTANCES_KM.length - 1; row >= 0; row--) {
            int first = row * COLUMNS;
            boolean last = row == DISTANCES_KM.length - 1;
            double atGround = figure.low(fields[first], fields[first + 1], 0);
            groundEnvelope[first] = last ? atGround : Math.max(atGround, groundEnvelope[first + COLUMNS]);
            double highest = Math.max(
                    groundEnvelope[first], figure.overHeights(DISTANCES_KM[row], Formulas.LOWEST_H1_OVER_SEA_M));
            for (int entry = first; entry < first + COLUMNS; entry++) {
                highest = Math.max(highest, last ? fields[entry] : Math.max(fields[entry], envelope[entry + COLUMNS]));
                envelope[entry] = highest;
            }
        }
    }

    static FlatFigure of(Figure figure) {
        return FLATTENED.computeIfAbsent(figure, FlatFigure::new);
    }
}
