package org.borderwave.terrain;

import java.util.stream.IntStream;

/** A tile as decoded: evenly spaced heights, north row first, the first of them on the north-west corner. */
public final class Posts {
    final int columns;
    final int rows;
    final boolean closed;
    final float[] heightsM;

    /**
     * Takes over the array, and fills its voids from their neighbours.
     *
     * @param closed the last row and column lie on the south and east edges, as in SRTM. Otherwise they lie one step
     *     short, as in Copernicus GLO-90, and those edges belong to the neighbouring tiles
     * @param heightsM NaN for a void
     * @throws IllegalArgumentException if the size is wrong, or every height is a void
     */
    public Posts(int columns, int rows, boolean closed, float[] heightsM) {
        if (columns < 2 || rows < 2 || heightsM.length != (long) columns * rows) {
            throw new IllegalArgumentException("it does not hold " + columns + " × " + rows + " heights");
        }
        this.columns = columns;
        this.rows = rows;
        this.closed = closed;
        this.heightsM = heightsM;
        fillVoids();
    }

    /** Works inward from the rim of each void, a layer at a time, giving each post the mean of its known neighbours. */
    private void fillVoids() {
        int[] voids = IntStream.range(0, heightsM.length)
                .filter(post -> !Float.isFinite(heightsM[post]))
                .toArray();
        if (voids.length == heightsM.length) {
            throw new IllegalArgumentException("every height in it is a void");
        }
        int[] layer = IntStream.of(voids)
                .filter(post -> !Float.isNaN(meanAround(post)))
                .toArray();
        while (layer.length > 0) {
            var means = new float[layer.length];
            for (int i = 0; i < layer.length; i++) {
                means[i] = meanAround(layer[i]);
            }
            for (int i = 0; i < layer.length; i++) {
                heightsM[layer[i]] = means[i];
            }
            layer = IntStream.of(layer)
                    .flatMap(post -> IntStream.of(around(post)))
                    .filter(post -> !Float.isFinite(heightsM[post]))
                    .distinct()
                    .toArray();
        }
    }

    private float meanAround(int post) {
        double sum = 0;
        int known = 0;
        for (int neighbour : around(post)) {
            if (Float.isFinite(heightsM[neighbour])) {
                sum += heightsM[neighbour];
                known++;
            }
        }
        return (float) (sum / known);
    }

    /** The four neighbours; at an edge the post stands in for the one that is missing. */
    private int[] around(int post) {
        return new int[] {
            post % columns > 0 ? post - 1 : post,
            post % columns < columns - 1 ? post + 1 : post,
            post >= columns ? post - columns : post,
            post + columns < heightsM.length ? post + columns : post
        };
    }
}
