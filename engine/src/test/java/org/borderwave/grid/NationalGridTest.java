package org.borderwave.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.borderwave.territory.Position;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NationalGridTest {
    @ParameterizedTest
    @CsvSource({
        "IRISH_GRID, 322364.659, 226034.372, 53.270782, -6.166612, 0.000002",
        "IRISH_GRID, 351168, 379140, 54.6378, -5.6594, 0.0001",
        "ITM, 600000, 750000, 53.5, -8, 0.0000001",
        "BRITISH_GRID, 651409.903, 313177.270, 52.657979, 1.716052, 0.00001"
    })
    void agreesWithKnownPoints(
            NationalGrid grid, double east, double north, double latitude, double longitude, double toleranceDeg) {
        Position position = grid.toWgs84(east, north);
        assertThat(position.latitudeDeg()).isCloseTo(latitude, within(toleranceDeg));
        assertThat(position.longitudeDeg()).isCloseTo(longitude, within(toleranceDeg));
    }

    @Test
    void comesBackToTheSamePointOnManyThreads() {
        new Random(1).doubles(3000).parallel().forEach(share -> {
            Position start = new Position(51.5 + 4 * share, -9 + 5 * (share * 977 % 1));
            for (NationalGrid grid : NationalGrid.values()) {
                Position back = grid.fromWgs84(start).toWgs84();
                assertThat(back.latitudeDeg()).isCloseTo(start.latitudeDeg(), within(1e-6));
                assertThat(back.longitudeDeg()).isCloseTo(start.longitudeDeg(), within(1e-6));
            }
        });
    }

    @ParameterizedTest
    @CsvSource({
        "Rathlin, 55.30, -6.17, IRISH_GRID",
        "Burr Point, 54.49, -5.44, IRISH_GRID",
        "Cape Clear, 51.43, -9.5, IRISH_GRID",
        "Mull of Kintyre, 55.31, -5.80, BRITISH_GRID",
        "Islay, 55.6, -6.3, BRITISH_GRID",
        "The Smalls, 51.72, -5.67, BRITISH_GRID",
        "Scilly, 49.92, -6.3, BRITISH_GRID"
    })
    void choosesTheGridOfTheIsland(String place, double latitude, double longitude, NationalGrid grid) {
        assertThat(NationalGrid.forPosition(new Position(latitude, longitude)))
                .as(place)
                .isEqualTo(grid);
    }

    @ParameterizedTest
    @CsvSource({
        "J 51168 79140, IRISH_GRID, 351168, 379140",
        "ij511791, IRISH_GRID, 351100, 379100",
        "TG 5140 1317, BRITISH_GRID, 651400, 313170",
        "NO76418994, BRITISH_GRID, 376410, 789940",
        "HU 450 400, BRITISH_GRID, 445000, 1140000"
    })
    void readsLetteredReferences(String text, NationalGrid grid, double east, double north) {
        assertThat(GridReference.parse(text)).isEqualTo(new GridPoint(grid, east, north));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "J 5116 791400", "J5116879", "I 511 791", "ZZ 511 791", "J5179"})
    void refusesBrokenReferences(String text) {
        assertThatIllegalArgumentException().isThrownBy(() -> GridReference.parse(text));
    }
}
