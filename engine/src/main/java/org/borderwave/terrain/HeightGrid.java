package org.borderwave.terrain;

import org.jspecify.annotations.Nullable;

/** A tile ready for use: posts on all four edges, in unsigned decimetres to halve the memory of floats. */
final class HeightGrid {
    static final HeightGrid SEA = new HeightGrid(new Posts(2, 2, true, new float[4]), null, null, null);
    static final double HIGHEST_M = Character.MAX_VALUE / 10.0;

    private final int across;
    private final int down;
    private final char[] decimetres;

    /** Posts that stop short take their last edges from the neighbours, or repeat their own where there is none. */
    HeightGrid(Posts posts, @Nullable Rim east, @Nullable Rim south, @Nullable Rim southEast) {
        across = posts.closed ? posts.columns - 1 : posts.columns;
        down = posts.closed ? posts.rows - 1 : posts.rows;
        int stride = across + 1;
        decimetres = new char[stride * (down + 1)];
        for (int row = 0; row < posts.rows; row++) {
            for (int column = 0; column < posts.columns; column++) {
                decimetres[row * stride + column] = pack(posts.heightsM[row * posts.columns + column]);
            }
        }
        if (posts.closed) {
            return;
        }
        for (int row = 0; row < down; row++) {
            int post = row * stride + across;
            decimetres[post] = east == null ? decimetres[post - 1] : pack(east.westM((double) row / down));
        }
        for (int column = 0; column <= across; column++) {
            int post = down * stride + column;
            decimetres[post] = south == null ? decimetres[post - stride] : pack(south.northM((double) column / across));
        }
        if (southEast != null) {
            decimetres[decimetres.length - 1] = pack(southEast.northM(0));
        }
    }

    long bytes() {
        return 2L * decimetres.length;
    }

    /** Both arguments are shares of a degree from the north-west corner. */
    double heightM(double east, double south) {
        return interpolate(east * across, south * down);
    }

    /** The least height in a box. A bilinear surface has it at a corner of the box's part of some grid square. */
    double lowestM(double fromEast, double toEast, double fromSouth, double toSouth) {
        double lastX = toEast * across;
        double lastY = toSouth * down;
        double lowest = Double.POSITIVE_INFINITY;
        for (double y = fromSouth * down; ; y = Math.min(lastY, Math.floor(y) + 1)) {
            for (double x = fromEast * across; ; x = Math.min(lastX, Math.floor(x) + 1)) {
                double height = interpolate(x, y);
                lowest = height < lowest ? height : lowest;
                if (x >= lastX) {
                    break;
                }
            }
            if (y >= lastY) {
                return lowest;
            }
        }
    }

    private double interpolate(double x, double y) {
        int column = Math.min((int) x, across - 1);
        int row = Math.min((int) y, down - 1);
        double east = x - column;
        int upper = row * (across + 1) + column;
        int lower = upper + across + 1;
        double north = decimetres[upper] + east * (decimetres[upper + 1] - decimetres[upper]);
        double south = decimetres[lower] + east * (decimetres[lower + 1] - decimetres[lower]);
        return (north + (y - row) * (south - north)) * 0.1;
    }

    private static char pack(double metres) {
        return metres <= 0 ? 0 : (char) Math.min(Character.MAX_VALUE, (int) (metres * 10 + 0.5));
    }
}
