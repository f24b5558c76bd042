package org.borderwave.terrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.borderwave.sheet.BadFileException;
import org.borderwave.territory.Position;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TileStoreTest {
    private static final TileKey ARMAGH = new TileKey(54, -7);

    @TempDir
    Path folder;

    private TileKey install(String name, byte[] bytes) throws IOException {
        return new TileStore(folder).install(name, new ByteArrayInputStream(bytes));
    }

    private double heightM(double latitude, double longitude) {
        return Terrain.fromFolder(folder)
                .heightM(new Position(latitude, longitude))
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"like-copernicus.tif, 0", "lzw-big-endian.tif, 0", "bigtiff.tif, 0", "areas.tif, 0.5"})
    void readsEveryHeightThatGdalWrote(String name, double toCentre) throws IOException {
        assertThat(install("any name.TIF", TestTiles.bytes(name))).isEqualTo(ARMAGH);
        Terrain terrain = Terrain.fromFolder(folder);
        for (int row = 0; row < 120; row++) {
            for (int column = 0; column < 80; column++) {
                double height = terrain.heightOrNaN(55 - (row + toCentre) / 120, -7 + (column + toCentre) / 80);
                boolean isVoid = column == 40 && row == 60;
                assertThat(height).isCloseTo(TestTiles.heightM(column, row), within(isVoid ? 13 : 0.01));
            }
        }
    }

    @Test
    void interpolatesAcrossAnEdgeThatTilesDoNotShare() throws IOException {
        install("west.tif", TestTiles.at(ARMAGH));
        install("east.tif", TestTiles.at(new TileKey(54, -6)));
        assertThat(heightM(54.5, -6 - 0.5 / 80))
                .isCloseTo((TestTiles.heightM(79, 60) + TestTiles.heightM(0, 60)) / 2, within(0.01));
    }

    @Test
    void aNewTileReplacesTheOldInWhateverFormat() throws IOException {
        Files.write(folder.resolve("Copernicus_DSM_COG_30_N54_00_W007_00_DEM.tif"), TestTiles.at(ARMAGH));
        install("C:\\tiles\\n54w007.SRTMGL3.hgt", new byte[2 * 1201 * 1201]);
        assertThat(folder.toFile().list()).containsExactly("N54W007.hgt");
        install("../x.tif", TestTiles.at(ARMAGH));
        assertThat(folder.toFile().list()).containsExactly("N54W007.tif");
        assertThat(heightM(55, -7)).isEqualTo(100);
    }

    @Test
    void refusesUnsoundTilesAndKeepsWhatIsThere() throws IOException {
        byte[] sound = TestTiles.at(ARMAGH);
        install("a.tif", sound);
        refuses("a.tif", TestTiles.bytes("projected.tif"), "EPSG:4326");
        refuses("a.tif", TestTiles.bytes("half-degree.tif"), "one whole degree");
        refuses("a.tif", Arrays.copyOf(sound, sound.length - 50), "cut short");
        refuses("a.tif", new byte[100], "not a TIFF");
        refuses("a.tif", new byte[TileStore.MOST_BYTES + 1], "64 MB");
        refuses("N54W007.zip", sound, "only .hgt");
        refuses("N54W007.hgt", new byte[100], "1201");
        refuses("hills.hgt", new byte[2 * 1201 * 1201], "south-west corner");
        refuses("N54E007.hgt", new byte[2 * 1201 * 1201], "far from Ireland");
        assertThat(folder.toFile().list()).containsExactly("N54W007.tif");
        assertThat(folder.resolve("N54W007.tif")).hasBinaryContent(sound);
    }

    @Test
    void aMutatedTileIsTakenOrRefusedButNeverCrashes() throws IOException {
        Random random = new Random(3);
        Path file = folder.resolve(".mutant.tif");
        int refused = 0;
        for (int i = 0; i < 600; i++) {
            byte[] bytes =
                    TestTiles.bytes(new String[] {"like-copernicus.tif", "lzw-big-endian.tif", "bigtiff.tif"}[i % 3]);
            for (int n = 0; n < 3; n++) {
                bytes[random.nextInt(900)] = (byte) random.nextInt(256);
            }
            Files.write(file, bytes);
            try {
                new TileStore(folder).check(file, "mutant.tif");
            } catch (BadFileException e) {
                assertThat(e.getMessage()).doesNotContain("null", "Exception");
                refused++;
            }
        }
        assertThat(refused).isBetween(100, 599);
    }

    private void refuses(String name, byte[] bytes, String cause) {
        assertThatThrownBy(() -> install(name, bytes))
                .isInstanceOf(BadFileException.class)
                .hasMessageContainingAll(name, cause);
    }
}
