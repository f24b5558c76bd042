package org.borderwave.antenna;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BeamTest {
    private final Random random = new Random(65);

    @ParameterizedTest
    @CsvSource({
        "033EA05, 2.51, 9.37, 26.02, 26.02",
        "045EB10, 1.46, 4.80, 8.45, 13.98",
        "060EC02, 0.93, 3.01, 5.12, 7.96",
        "030DE05, 3.01, 10.50, 26.02, 0",
        "033LA03, 2.05, 30.46, 30.46, 30.46",
        "010KA00, 1.00, 4.25, 10.00, 20.00",
        "050CA00, 1.42, 4.60, 6.02, 0",
        "030CB00, 5.23, 10.46, 5.23, 10.46",
        "070CC10, 2.34, 2.34, 0, 0",
        "430VC10, 2.29, 0, 2.29, 16.63",
        "345WD24, 3.01, 3.01, 0, 11.98",
        "000ND00, 0, 0, 0, 0"
    })
    void onePlaneMatchesTheHcmPrograms(String code, double at30, double at60, double at90, double at180) {
        PlanePattern plane = new HcmCodes(code, code).horizontalPlane();
        assertThat(IntStream.of(30, 60, 90, 180).mapToDouble(plane::lossDb).toArray())
                .containsExactly(new double[] {at30, at60, at90, at180}, within(0.0051));
    }

    @ParameterizedTest
    @CsvSource({
        "000ND00, 33, 0, 0, 3.01",
        "050TA05, 33, 0, 5, 6.02",
        "050TA05, 60, -1, 4, 10.45",
        "050PF05, 0, 0, 0, 3.01",
        "050PC05, 30, -1, 3, 4.07",
        "005EA05, 30, -1, 4, 3.34"
    })
    void bothPlanesMatchTheHcmPrograms(String vertical, double offset, double elevation, double downtilt, double loss) {
        var beam = new Beam(new HcmCodes("033EA05", vertical), 350.0, downtilt);
        assertThat(beam.lossDb((350 + offset) % 360, elevation)).isCloseTo(loss, within(0.0051));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "", "33EA05", "033ea05", "066EA05", "000EA05", "097EC05", "891TA05", "101KA00", "033XX05", "430VJ10"
            })
    void refusesABadCode(String code) {
        assertThat(HcmCodes.fault(code)).isPresent();
    }

    @ParameterizedTest
    @ValueSource(doubles = {10, 65, 130, 131, 192})
    void aSectorIs3DbDownAtHalfItsBeamwidth(double beamwidth) {
        var beam = new Beam(new Beamwidths(beamwidth, null), 90.0, null);
        assertThat(beam.lossDb(90 - beamwidth / 2, 0)).isCloseTo(3.01, within(0.005));
    }

    @Test
    void hasNoDirectionWhenVeryWideOrWithoutAzimuth() {
        assertThat(new Beam(new Beamwidths(193.0, null), 0.0, null).lossDb(180, -5))
                .isCloseTo(0, within(1e-9));
        assertThat(new Beam(new Beamwidths(65.0, null), null, null).lossDb(180, -5))
                .isCloseTo(0, within(1e-9));
    }

    @Test
    void aTiltWithoutAVerticalBeamwidthAssumesTenDegrees() {
        assertThat(new Beam(new Beamwidths(null, null), null, 5.0).lossDb(123, 0))
                .isCloseTo(3.01, within(0.005));
    }

    @Test
    void aMeasuredPatternRunsClockwiseAndDownward() {
        var ramp = IntStream.range(0, 360).mapToObj(degree -> degree / 8.0).toList();
        var pattern = new MeasuredPattern("Ramp", ramp, ramp);
        assertThat(new Beam(pattern, 100.0, null).lossDb(140.4, -8)).isCloseTo(40.4 / 8 + 1, within(1e-9));
        assertThat(new Beam(pattern, 100.0, null).lossDb(20, 8)).isEqualTo(40);
        // Tilted down by 6°, the axis meets a point 6° below level, and the back points 6° above it.
        assertThat(new Beam(pattern, 0.0, 6.0).lossDb(0, -14)).isCloseTo(1, within(1e-9));
        assertThat(new Beam(pattern, 0.0, 6.0).lossDb(180, -2)).isCloseTo(22.5 + 1, within(1e-9));
    }

    @Test
    void theLeastLossIsNeverAboveALossInItsRange() {
        for (int i = 0; i < 6000; i++) {
            AntennaPattern pattern = i % 10 == 0 ? jagged() : new HcmCodes(anyCode(), anyCode());
            var beam = new Beam(pattern, i % 7 == 0 ? null : random.nextDouble(360), random.nextGaussian() * 12);
            double bearing = random.nextDouble(-180, 180);
            double halfWidth = 180 * Math.pow(random.nextDouble(), 6);
            double lowest = Math.max(-90, Math.min(90, random.nextGaussian() * 15));
            double highest = lowest + (90 - lowest) * Math.pow(random.nextDouble(), 8);
            double least = Double.POSITIVE_INFINITY;
            for (int j = 0; j < 40; j++) {
                double elevation = lowest + (highest - lowest) * (j % 5) / 4;
                least = Math.min(least, beam.lossDb(bearing + halfWidth * random.nextDouble(-1, 1), elevation));
            }
            assertThat(beam.leastLossDb(bearing, halfWidth, lowest, highest))
                    .as("%s", pattern)
                    .isBetween(0.0, least + 1e-7);
        }
    }

    private MeasuredPattern jagged() {
        return new MeasuredPattern(
                "Jagged",
                random.doubles(360, 0, 25).boxed().toList(),
                random.doubles(360, 0, 25).boxed().toList());
    }

    private String anyCode() {
        String[] families = {
            "ND", "EA", "EB", "EC", "DE", "LA", "KA", "CA", "CB", "CC", "TA", "PA", "PK", "VA", "VI", "WA", "WE"
        };
        String family = families[random.nextInt(families.length)];
        while (true) {
            String code = String.format(
                    Locale.ROOT,
                    "%03d%s%02d",
                    random.nextInt(1000),
                    family,
                    random.nextInt(random.nextBoolean() ? 12 : 100));
            if (HcmCodes.fault(code).isEmpty()) {
                return code;
            }
        }
    }
}
