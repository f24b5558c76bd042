package org.borderwave.terrain;

import java.util.Arrays;

/** A tile's north row and west column, kept so that neighbours which lack those edges need not decode it again. */
final class Rim {
    private final float[] north;
    private final float[] west;
    private final boolean closed;

    Rim(Posts posts) {
        closed = posts.closed;
        north = Arrays.copyOf(posts.heightsM, posts.columns);
        west = new float[posts.rows];
        for (int row = 0; row < posts.rows; row++) {
            west[row] = posts.heightsM[row * posts.columns];
        }
    }

    /** Shares run from the north-west corner. */
    double northM(double share) {
        return along(north, share);
    }

    double westM(double share) {
        return along(west, share);
    }

    private double along(float[] edge, double share) {
        double at = Math.min(edge.length - 1.0, share * (closed ? edge.length - 1 : edge.length));
        int before = Math.min(edge.length - 2, (int) at);
        return edge[before] + (at - before) * (edge[before + 1] - edge[before]);
    }
}
