package org.borderwave.terrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntBinaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.borderwave.territory.Position;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TerrainTest {
    @TempDir
    Path folder;

    @Test
    void interpolatesBetweenPostsUpToEveryEdge() throws IOException {
        write("n54w007.HGT", (row, column) -> row + 2 * column);
        Terrain terrain = Terrain.fromFolder(folder);
        assertThat(terrain.tiles()).containsExactly(new TileKey(54, -7));
        assertHeight(terrain, 54.5, -6.25, 600 + 1800);
        assertHeight(terrain, 55 - 0.5 / 1200, -7 + 0.25 / 1200, 1);
        assertHeight(terrain, 55, -7, 0);
        assertHeight(terrain, 54, -7, 1200);
        assertHeight(terrain, 55, -6, 2400);
        assertHeight(terrain, 54, -6, 3600);
    }

    @Test
    void anAbsentTileIsUnknownUnlessItIsAllSea() throws IOException {
        write("N54W007.hgt.gz", (row, column) -> 100);
        Terrain terrain = Terrain.fromFolder(folder);
        assertThat(terrain.heightM(new Position(54.5, -7.001))).isEmpty();
        assertThat(terrain.heightM(new Position(51.5, -6.5))).hasValue(0);
        assertThat(terrain.heightM(new Position(Double.NaN, -6.5))).isEmpty();
        assertThat(terrain.covers(new Position(54.5, -6.5), 16)).isTrue();
        assertThat(terrain.covers(new Position(54.5, -6.8), 16)).isFalse();
        assertThat(Terrain.none().heightM(new Position(51.5, -6.5))).isEmpty();
    }

    @Test
    void voidsAreFilledAndNegativeHeightsAreZero() throws IOException {
        write("N54W007.hgt", (row, column) -> row > 900 ? -25 : row < 300 && column < 300 ? Short.MIN_VALUE : 250);
        Terrain terrain = Terrain.fromFolder(folder);
        assertHeight(terrain, 55, -7, 250);
        assertHeight(terrain, 54.9, -6.9, 250);
        assertHeight(terrain, 54.1, -6.5, 0);
    }

    @Test
    void aCorruptTileIsNamed() throws IOException {
        Files.write(folder.resolve("N54W007.hgt"), new byte[1000]);
        Path cut = write("N53W007.hgt.gz", (row, column) -> row);
        Files.write(cut, Arrays.copyOf(Files.readAllBytes(cut), 500));
        write("N52W007.hgt", (row, column) -> Short.MIN_VALUE);
        Terrain terrain = Terrain.fromFolder(folder);
        assertThatThrownBy(() -> terrain.heightOrNaN(54.5, -6.5))
                .isInstanceOf(TerrainException.class)
                .hasMessageContainingAll("N54W007.hgt", "size");
        assertThatThrownBy(() -> terrain.heightOrNaN(53.5, -6.5))
                .hasMessageContainingAll("N53W007.hgt.gz", "cut short");
        assertThatThrownBy(() -> terrain.heightOrNaN(52.5, -6.5)).hasMessageContainingAll("N52W007.hgt", "void");
    }

    @Test
    void refusesAMissingFolderAndATileWithoutAPlace() throws IOException {
        assertThatThrownBy(() -> Terrain.fromFolder(folder.resolve("typo"))).hasMessageContaining("typo");
        write("ulster.hgt", (row, column) -> 1);
        assertThatThrownBy(() -> Terrain.fromFolder(folder)).hasMessageContainingAll("ulster.hgt", "N54W007");
    }

    @Test
    void theIdFollowsTheTilesContent() throws IOException {
        Files.writeString(folder.resolve("readme.txt"), "Not a tile");
        assertThat(Terrain.fromFolder(folder).id()).isEqualTo("none");
        write("N54W007.hgt", (row, column) -> 1);
        String first = Terrain.fromFolder(folder).id();
        write("N54W007.hgt", (row, column) -> row == 600 && column == 600 ? 2 : 1);
        assertThat(Terrain.fromFolder(folder).id()).startsWith("1 tile, ").isNotEqualTo(first);
        write("N54W007.hgt", (row, column) -> 1);
        assertThat(Terrain.fromFolder(folder).id()).isEqualTo(first);
    }

    @Test
    void tilesThatShareNoEdgeJoinWithoutASeam() {
        Terrain terrain = Terrain.of("plane", slopingPlane(new AtomicInteger()));
        for (double latitude : new double[] {54.02, 54, 53.98}) {
            for (double longitude : new double[] {-7.03, -7, -6.97}) {
                assertHeight(terrain, latitude, longitude, plane(latitude, longitude));
            }
        }
        // Beyond the last post, with no neighbour, the tile's own edge carries on.
        assertHeight(terrain, 54.5, -6.01, plane(54.5, -6.125));
    }

    @Test
    void staysRightOnManyThreadsWhenOnlyOneTileFitsInMemory() {
        var decodings = new AtomicInteger();
        var terrain = new Terrain("plane", slopingPlane(decodings), 300);
        IntStream.range(0, 2000).parallel().forEach(i -> {
            double latitude = i % 2 == 0 ? 53.5 : 54.5;
            assertHeight(terrain, latitude, -7.5, plane(latitude, -7.5));
        });
        assertThat(decodings).hasValueGreaterThan(10);
    }

    @Test
    void noHeightInABoxIsBelowItsLowest() throws IOException {
        var random = new Random(3);
        write("N54W007.hgt", (row, column) -> random.nextInt(500));
        write("N54W008.hgt", (row, column) -> random.nextInt(500));
        Terrain terrain = Terrain.fromFolder(folder);
        for (int i = 0; i < 500; i++) {
            double south = random.nextDouble(54.1, 54.9);
            double west = random.nextDouble(-7.004, -6.998);
            double size = random.nextDouble(0.003);
            double sampled = IntStream.range(0, 400)
                    .mapToDouble(
                            j -> terrain.heightOrNaN(south + random.nextDouble(size), west + random.nextDouble(size)))
                    .min()
                    .orElseThrow();
            assertThat(terrain.lowestOrNaN(south, south + size, west, west + size))
                    .isLessThanOrEqualTo(sampled);
        }
    }

    /** Four tiles of 8 × 12 posts, laid out as Copernicus lays out 800 × 1200. */
    private static Map<TileKey, Supplier<Posts>> slopingPlane(AtomicInteger decodings) {
        Map<TileKey, Supplier<Posts>> tiles = new HashMap<>();
        for (int i = 0; i < 4; i++) {
            var key = new TileKey(53 + i / 2, -8 + i % 2);
            tiles.put(key, () -> {
                decodings.incrementAndGet();
                var heights = new float[8 * 12];
                for (int post = 0; post < heights.length; post++) {
                    int row = post / 8;
                    heights[post] = (float) plane(key.southDeg() + 1 - row / 12.0, key.westDeg() + post % 8 / 8.0);
                }
                return new Posts(8, 12, false, heights);
            });
        }
        return tiles;
    }

    private static double plane(double latitude, double longitude) {
        return 600 * (latitude - 53) + 400 * (longitude + 8);
    }

    private static void assertHeight(Terrain terrain, double latitude, double longitude, double expected) {
        assertThat(terrain.heightM(new Position(latitude, longitude))).hasValueCloseTo(expected, within(1e-6));
    }

    private Path write(String name, IntBinaryOperator heights) throws IOException {
        var bytes = ByteBuffer.allocate(2 * 1201 * 1201);
        for (int post = 0; post < 1201 * 1201; post++) {
            bytes.putShort((short) heights.applyAsInt(post / 1201, post % 1201));
        }
        Path file = folder.resolve(name);
        try (OutputStream raw = Files.newOutputStream(file);
                OutputStream out = name.endsWith(".gz") ? new GZIPOutputStream(raw) : raw) {
            out.write(bytes.array());
        }
        return file;
    }
}
