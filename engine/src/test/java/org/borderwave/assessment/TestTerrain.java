package org.borderwave.assessment;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.borderwave.terrain.Posts;
import org.borderwave.terrain.Terrain;
import org.borderwave.terrain.TileKey;

/** Invented terrain over both islands, which takes no notice of the coast. */
public final class TestTerrain {
    private TestTerrain() {}

    public static Terrain level(float heightM) {
        return tiles(key -> true, 2, (key, post) -> heightM);
    }

    /** Plains and plateaus strewn with spikes, and a cliff at every tile's edge: hard going for a bound. */
    public static Terrain rugged(long seed, Predicate<TileKey> present) {
        int side = 161;
        return tiles(present, side, (key, post) -> {
            var random = new Random((seed + key.hashCode() * 1_000_003L + post) * 0x9E3779B97F4A7C15L);
            int row = post / side;
            double swell = 200 * Math.sin(row / 9.0 + key.westDeg()) * Math.sin(post % side / 13.0 + key.southDeg());
            return (float) (60 + swell + 500 * Math.pow(random.nextDouble(), 40) + random.nextDouble(15));
        });
    }

    static Terrain tiles(Predicate<TileKey> present, int side, BiFunction<TileKey, Integer, Float> height) {
        Map<TileKey, Supplier<Posts>> tiles = new HashMap<>();
        for (int south = 49; south <= 61; south++) {
            for (int west = -12; west <= 2; west++) {
                var key = new TileKey(south, west);
                if (present.test(key)) {
                    tiles.put(key, () -> {
                        var heights = new float[side * side];
                        for (int post = 0; post < heights.length; post++) {
                            heights[post] = height.apply(key, post);
                        }
                        return new Posts(side, side, true, heights);
                    });
                }
            }
        }
        return Terrain.of("invented", tiles);
    }
}
