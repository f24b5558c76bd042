package org.borderwave.propagation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class P1546Test {
    private final Random random = new Random(1546);

    @ParameterizedTest
    @CsvSource({"itu-validation.csv, 52", "vectors.csv, 600"})
    void agreesWithTheReferenceResults(String file, int count) throws IOException {
        List<String> lines;
        try (var in = P1546Test.class.getResourceAsStream(file)) {
            lines = new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .skip(1)
                    .toList();
        }
        assertThat(lines).hasSize(count).allSatisfy(line -> {
            String[] row = line.split(",", -1);
            assertThat(P1546.fieldDbuvM(parse(row))).isCloseTo(number(row[16]), within(0.001));
        });
    }

    @Test
    void neverExceedsTheMaximumField() {
        for (int i = 0; i < 20_000; i++) {
            double km = between(0.005, 1000);
            double share = random.nextInt(3) / 2.0;
            double time = between(1, 50);
            double maximum =
                    106.9 - 20 * Math.log10(km) + share * 2.38 * (1 - Math.exp(-km / 8.94)) * Math.log10(50 / time);
            var path = path(between(30, 4000), time, km, share, between(1, 4000) - 20);
            assertThat(P1546.fieldDbuvM(path)).as("%s", path).isFinite().isLessThanOrEqualTo(maximum + 1e-9);
        }
    }

    @Test
    void isContinuousAcrossNominalHeightsOverLand() {
        for (double h1 : new double[] {0, 10, 20, 37.5, 75, 150, 300, 600, 1200, 3000}) {
            for (int i = 0; i < 100; i++) {
                double frequency = between(100, 4000);
                double km = between(1, 1000);
                assertContinuous(h1, x -> path(frequency, 10, km, 0, x));
            }
        }
    }

    @Test
    void isContinuousAcrossNominalHeightsOverSea() {
        for (double h1 : new double[] {3, 10, 20, 37.5, 75, 150, 300, 600, 1200}) {
            for (int i = 0; i < 100; i++) {
                double frequency = between(100, 2000);
                // Inside D20, §4.2 draws its own line, which need not meet the 10 m curve.
                double km = between(h1 == 10 ? 11 : 1, 1000);
                assertContinuous(h1, x -> path(frequency, 10, km, 1, x));
            }
        }
    }

    @Test
    void isContinuousAcrossNominalDistances() {
        for (double km : new double[] {0.04, 1, 2, 19, 20, 25, 100, 110, 200, 225, 975}) {
            for (int i = 0; i < 100; i++) {
                double frequency = between(100, 4000);
                double h1 = between(1, 2000) - 20;
                double share = random.nextInt(3) / 2.0;
                assertContinuous(km, x -> path(frequency, 10, x, share, h1));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"600, 4", "600, 9", "2000, 3", "2000, 7"})
    void isContinuousAtD20(double frequency, double h1) {
        double byFrequency = 0.0000389 * frequency * 20 * 10;
        double horizon = 4.1 * (Math.sqrt(20) + Math.sqrt(10));
        assertContinuous(byFrequency * horizon / (byFrequency + horizon), x -> path(frequency, 10, x, 1, h1));
    }

    @ParameterizedTest
    @CsvSource({
        "29, 10, 5, frequency",
        "NaN, 10, 5, frequency",
        "800, 51, 5, time",
        "800, 10, 0, path",
        "800, 10, 1001, path"
    })
    void refusesInputsOutsideTheRecommendation(double frequency, double time, double km, String named) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> path(frequency, time, km, 0, 30))
                .withMessageContaining(named);
    }

    private static void assertContinuous(double at, DoubleFunction<RadioPath> paths) {
        assertThat(P1546.fieldDbuvM(paths.apply(at - 1e-8)))
                .as("%s", paths.apply(at))
                .isCloseTo(P1546.fieldDbuvM(paths.apply(at + 1e-8)), within(0.005));
    }

    private double between(double low, double high) {
        return low * Math.pow(high / low, random.nextDouble());
    }

    private static RadioPath path(double frequency, double time, double km, double seaShare, double h1) {
        return new RadioPath(
                frequency,
                time,
                km * (1 - seaShare),
                km * seaShare,
                SeaZone.COLD_SEA,
                h1,
                30,
                3,
                Surroundings.RURAL,
                10,
                null,
                null,
                null,
                0,
                0);
    }

    private static RadioPath parse(String[] row) {
        return new RadioPath(
                number(row[1]),
                number(row[2]),
                number(row[3]),
                number(row[4]),
                row[5].startsWith("warm") ? SeaZone.WARM_SEA : SeaZone.COLD_SEA,
                number(row[6]),
                number(row[7]),
                number(row[8]),
                Surroundings.valueOf(row[9].toUpperCase(Locale.ROOT).replace('-', '_')),
                number(row[10]),
                optional(row[11]),
                optional(row[12]),
                optional(row[13]),
                number(row[14]),
                number(row[15]));
    }

    private static double number(String text) {
        return text.isEmpty() ? 0 : Double.parseDouble(text);
    }

    private static Double optional(String text) {
        return text.isEmpty() ? null : Double.valueOf(text);
    }
}
