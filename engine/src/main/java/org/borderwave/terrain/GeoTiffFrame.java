package org.borderwave.terrain;

import java.io.IOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * Where a GeoTIFF's pixels lie in their tile. Distances are degrees from the tile's north-west corner.
 *
 * @param eastDeg to the centre of the first pixel, like southDeg
 */
record GeoTiffFrame(
        TileKey key, int columns, int rows, double eastDeg, double southDeg, double columnStepDeg, double rowStepDeg) {
    private static final int PIXEL_SCALE = 33550;
    private static final int TIE_POINT = 33922;
    private static final int KEY_DIRECTORY = 34735;

    private static final int MODEL_KEY = 1024;
    private static final int RASTER_KEY = 1025;
    private static final int GEOGRAPHIC_KEY = 2048;
    private static final int DATUM_KEY = 2050;
    private static final int VERTICAL_UNIT_KEY = 4099;

    private static final int GEOGRAPHIC = 2;
    private static final int PIXEL_IS_POINT = 2;
    private static final int METRE = 9001;
    /** WGS 84 and ETRS89, which lie under a metre apart: as systems in two and three dimensions, and as datums. */
    private static final Set<Integer> WGS84 = Set.of(4326, 4979, 4258, 4937, 6326, 6258);

    private static final double ALIGNED_DEG = 1e-6;
    private static final int MOST_DOUBLED_PIXELS = 1201;

    static GeoTiffFrame of(TiffTags tags, int columns, int rows) throws IOException {
        Map<Integer, Integer> keys = keys(tags);
        if (!keys.containsKey(MODEL_KEY)) {
            throw new IOException("it is a plain TIFF, with nothing to say where it lies");
        }
        if (keys.getOrDefault(MODEL_KEY, 0) != GEOGRAPHIC
                || !(WGS84.contains(keys.getOrDefault(GEOGRAPHIC_KEY, 0))
                        || WGS84.contains(keys.getOrDefault(DATUM_KEY, 0)))) {
            throw new IOException("it is not in WGS 84 latitude and longitude. Reproject it to EPSG:4326");
        }
        if (keys.getOrDefault(VERTICAL_UNIT_KEY, METRE) != METRE) {
            throw new IOException("its heights are not in metres");
        }
        double[] scale = tags.numbers(PIXEL_SCALE);
        double[] tie = tags.numbers(TIE_POINT);
        if (scale.length < 2 || tie.length != 6 || !(scale[0] > 0 && scale[1] > 0)) {
            throw new IOException("it is rotated or upside down. Warp it so that north is up");
        }
        double toCentre = keys.getOrDefault(RASTER_KEY, 1) == PIXEL_IS_POINT ? 0 : 0.5;
        double westDeg = tie[3] + (toCentre - tie[0]) * scale[0];
        double northDeg = tie[4] - (toCentre - tie[1]) * scale[1];
        double tileWest = Math.rint(westDeg);
        double tileNorth = Math.rint(northDeg);
        if (!spansADegree(westDeg - tileWest, scale[0], columns)
                || !spansADegree(tileNorth - northDeg, scale[1], rows)
                || !TileKey.exists((int) tileNorth - 1, (int) tileWest)) {
            throw new IOException(String.format(
                    Locale.ROOT,
                    "it covers latitudes %.3f to %.3f and longitudes %.3f to %.3f. Cut it into tiles of one whole degree",
                    northDeg - (rows - 1) * scale[1],
                    northDeg,
                    westDeg,
                    westDeg + (columns - 1) * scale[0]));
        }
        TileKey key = new TileKey((int) tileNorth - 1, (int) tileWest);
        return new GeoTiffFrame(key, columns, rows, westDeg - tileWest, tileNorth - northDeg, scale[0], scale[1]);
    }

    private static Map<Integer, Integer> keys(TiffTags tags) throws IOException {
        double[] directory = tags.numbers(KEY_DIRECTORY);
        Map<Integer, Integer> keys = new HashMap<>();
        for (int i = 4; i + 3 < directory.length; i += 4) {
            if (directory[i + 1] == 0) {
                keys.put((int) directory[i], (int) directory[i + 3]);
            }
        }
        return keys;
    }

    private static boolean spansADegree(double firstDeg, double stepDeg, int pixels) {
        double lastDeg = firstDeg + (pixels - 1) * stepDeg;
        double slackDeg = Math.min(stepDeg, 0.1) + ALIGNED_DEG;
        return Math.abs(firstDeg) <= slackDeg && Math.abs(lastDeg - 1) <= slackDeg;
    }

    Posts posts(float[] heightsM) {
        if (Math.abs(eastDeg) < ALIGNED_DEG && Math.abs(southDeg) < ALIGNED_DEG) {
            for (int extra = 0; extra <= 1; extra++) {
                if (Math.abs((columns - extra) * columnStepDeg - 1) < ALIGNED_DEG
                        && Math.abs((rows - extra) * rowStepDeg - 1) < ALIGNED_DEG) {
                    return new Posts(columns, rows, extra == 1, heightsM);
                }
            }
        }
        return resampled(new Posts(columns, rows, true, heightsM).heightsM);
    }

    // Pixels that fill the tile have their centres half a step off the posts. Posts twice as dense keep every summit.
    private Posts resampled(float[] heightsM) {
        int density = Math.max(columns, rows) <= MOST_DOUBLED_PIXELS ? 2 : 1;
        int across = (int) Math.round(density / columnStepDeg);
        int down = (int) Math.round(density / rowStepDeg);
        float[] posts = new float[(across + 1) * (down + 1)];
        for (int row = 0; row <= down; row++) {
            double y = Math.max(0, Math.min(rows - 1.0, ((double) row / down - southDeg) / rowStepDeg));
            int above = Math.min(rows - 2, (int) y);
            for (int column = 0; column <= across; column++) {
                double x = Math.max(0, Math.min(columns - 1.0, ((double) column / across - eastDeg) / columnStepDeg));
                int left = Math.min(columns - 2, (int) x);
                int at = above * columns + left;
                double north = heightsM[at] + (x - left) * (heightsM[at + 1] - heightsM[at]);
                double south =
                        heightsM[at + columns] + (x - left) * (heightsM[at + columns + 1] - heightsM[at + columns]);
                posts[row * (across + 1) + column] = (float) (north + (y - above) * (south - north));
            }
        }
        return new Posts(across + 1, down + 1, true, posts);
    }
}
