package org.borderwave.benchmark;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import org.borderwave.terrain.Posts;
import org.borderwave.terrain.Terrain;
import org.borderwave.terrain.TileKey;
import org.borderwave.territory.Position;
import org.borderwave.territory.Territory;

/** Hills for both islands at the spacing of SRTM3, made of waves from 70 km down to 700 m long. The sea is flat. */
public final class InventedTerrain {
    private static final int STEPS = 1200;
    private static final int MASK_STEPS = 60;
    private static final int WAVES = 14;

    private final long seed;

    private InventedTerrain(long seed) {
        this.seed = seed;
    }

    public static Terrain of(long seed) {
        var invented = new InventedTerrain(seed);
        Map<TileKey, Supplier<Posts>> tiles = new HashMap<>();
        for (int south = 49; south <= 60; south++) {
            for (int west = -11; west <= 1; west++) {
                var key = new TileKey(south, west);
                if (Territory.bundled().hasLand(south, west)) {
                    tiles.put(key, () -> invented.tile(key));
                }
            }
        }
        return Terrain.of("invented " + seed, tiles);
    }

    private Posts tile(TileKey key) {
        int side = STEPS + 1;
        var heights = new float[side * side];
        var random = new Random(seed);
        for (int wave = 0; wave < WAVES; wave++) {
            double lengthKm = 70 * Math.pow(0.01, wave / (WAVES - 1.0));
            float[] northward = wave(random, (key.southDeg() + 1) * 111.0, -111.0, lengthKm);
            float[] eastward = wave(random, key.westDeg() * 65.0, 65.0, lengthKm);
            float amplitude = (float) (11 * Math.pow(lengthKm, 0.6));
            for (int row = 0; row < side; row++) {
                for (int column = 0; column < side; column++) {
                    heights[row * side + column] += amplitude * northward[row] * eastward[column];
                }
            }
        }
        float[][] land = landMask(key);
        for (int post = 0; post < heights.length; post++) {
            // Stretching the upper half gives wide lowlands and a few summits of 600 to 900 m.
            double relief = heights[post];
            double height = 90 + 0.35 * relief + (relief > 0 ? relief * relief / 300 : 0);
            heights[post] = (float) (height * landShare(land, post / side, post % side));
        }
        return new Posts(side, side, true, heights);
    }

    private static float[] wave(Random random, double startKm, double spanKm, double lengthKm) {
        double perKm = 2 * Math.PI / (lengthKm * random.nextDouble(0.8, 1.25));
        double phase = random.nextDouble(2 * Math.PI);
        var values = new float[STEPS + 1];
        for (int i = 0; i <= STEPS; i++) {
            values[i] = (float) Math.sin(phase + perKm * (startKm + spanKm * i / STEPS));
        }
        return values;
    }

    private static float[][] landMask(TileKey key) {
        var mask = new float[MASK_STEPS + 2][MASK_STEPS + 2];
        for (int row = 0; row <= MASK_STEPS; row++) {
            for (int column = 0; column <= MASK_STEPS; column++) {
                var position = new Position(
                        key.southDeg() + 1 - (double) row / MASK_STEPS, key.westDeg() + (double) column / MASK_STEPS);
                mask[row][column] = Territory.bundled().countryAt(position).isPresent() ? 1 : 0;
            }
        }
        return mask;
    }

    private static double landShare(float[][] mask, int row, int column) {
        int posts = STEPS / MASK_STEPS;
        double east = (double) (column % posts) / posts;
        double south = (double) (row % posts) / posts;
        float[] upper = mask[row / posts];
        float[] lower = mask[row / posts + 1];
        int left = column / posts;
        return (1 - south) * (upper[left] + east * (upper[left + 1] - upper[left]))
                + south * (lower[left] + east * (lower[left + 1] - lower[left]));
    }
}
