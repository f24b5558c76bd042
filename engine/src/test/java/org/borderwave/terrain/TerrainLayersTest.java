package org.borderwave.terrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TerrainLayersTest {
    private static final TileKey ARMAGH = new TileKey(54, -7);
    private static final TileKey TYRONE = new TileKey(54, -8);

    @TempDir
    Path upper;

    @TempDir
    Path lower;

    @Test
    void theEarlierFolderWinsWhateverTheFormat() throws IOException {
        Files.write(upper.resolve("N54W007.tif"), TestTiles.at(ARMAGH));
        Files.write(lower.resolve("N54W007.hgt"), new byte[2 * 1201 * 1201]);

        assertThat(Terrain.fromFolders(List.of(upper, lower)).heightOrNaN(55 - 1 / 120.0, -7 + 1 / 80.0))
                .isCloseTo(TestTiles.heightM(1, 1), within(0.01));
        assertThat(Terrain.fromFolders(List.of(lower, upper)).heightOrNaN(54.5, -6.5))
                .isZero();
    }

    @Test
    void theIdDoesNotDependOnWhichFolderHoldsATile() throws IOException {
        Files.write(lower.resolve("a.tif"), TestTiles.at(ARMAGH));
        Files.write(lower.resolve("b.tif"), TestTiles.at(TYRONE));
        String together = Terrain.fromFolder(lower).id();
        Files.move(lower.resolve("b.tif"), upper.resolve("N54W008.tif"));

        assertThat(Terrain.fromFolders(List.of(upper, lower)).id()).isEqualTo(together);
        assertThat(Terrain.fromFolder(lower).id()).isNotEqualTo(together);
    }
}
