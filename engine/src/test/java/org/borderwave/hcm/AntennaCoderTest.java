package org.borderwave.hcm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.borderwave.antenna.AntennaPattern;
import org.borderwave.antenna.Beam;
import org.borderwave.antenna.Beamwidths;
import org.borderwave.antenna.HcmCodes;
import org.borderwave.antenna.MeasuredPattern;
import org.borderwave.antenna.MsiFile;
import org.borderwave.antenna.PlanePattern;
import org.borderwave.station.Antenna;
import org.borderwave.station.Polarisation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AntennaCoderTest {
    @Test
    void roundsBeamwidthsUp() {
        assertThat(written(new Beamwidths(65.0, null), 30.0, 4.0).pattern())
                .isEqualTo(new HcmCodes("033EA05", "050TA10"));
        assertThat(written(new Beamwidths(131.0, 7.1), 30.0, null).pattern())
                .isEqualTo(new HcmCodes("066EC05", "036TA10"));
        assertThat(written(new Beamwidths(65.0, null), null, null).pattern())
                .isEqualTo(new HcmCodes("000ND00", "000ND00"));
    }

    @Test
    void findsTheCodesThatAPatternWasSampledFrom() {
        var source = new HcmCodes("033EA12", "120TA20");
        var pattern = new MeasuredPattern(
                "Invented", sampled(source.horizontalPlane(), 0), sampled(source.verticalPlane(), 3));
        Antenna level = written(pattern, 30.0, null);
        // Straight lines between whole degrees cut the corner at the floor, and so ask for a little more.
        assertThat(codes(level)).matches("03[34]EA1[23] 12[0-2]TA2[0-2]");
        assertThat(level.tiltDeg()).isBetween(2.8, 3.2);
        Antenna tilted = written(pattern, 30.0, 2.0);
        assertThat(codes(tilted)).matches("03[34]EA1[23] 12[0-2]PD2[0-2]");
        assertThat(tilted.tiltDeg()).isEqualTo(2.0);
    }

    @Property(tries = 40, seed = "4")
    void neverUnderstatesBeamwidths(@ForAll Random random) {
        double steps = random.nextInt(4) == 0 ? 1000 : 10;
        var widths =
                new Beamwidths(random.nextDouble(2, 220), random.nextBoolean() ? null : random.nextDouble(0.2, 40));
        assertCovered(
                widths,
                random.nextInt(5) == 0 ? null : Math.rint(random.nextDouble(359) * steps) / steps,
                random.nextInt(5) == 0 ? null : Math.rint(random.nextDouble(-5, 15) * steps) / steps);
    }

    @Property(tries = 12, seed = "5")
    void neverUnderstatesARaggedPattern(@ForAll Random random) {
        var pattern = new MeasuredPattern(
                "Invented", ragged(random, random.nextInt(-4, 5), 70), ragged(random, random.nextInt(-2, 12), 9));
        Antenna written = assertCovered(
                pattern,
                random.nextInt(5) == 0 ? null : random.nextDouble(359),
                random.nextBoolean() ? null : random.nextDouble(-3, 12));
        assertThat(((HcmCodes) written.pattern()).vertical()).doesNotContain("ND");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "733359_0902_X_CO.msi", "80010083_0824_X_CO.msi", "80010465_0791_x_co.msi",
                "80010664_0821_x_co_m45_02t.msi", "B800A065-18-0E.pln", "B800A065-18-4E.pln",
                "LTE-L_1960MHz_P1.txt", "SV460-SF2SNM_0890_00T.msi"
            })
    void neverUnderstatesAManufacturersPattern(String name) throws IOException {
        Path file = Path.of(System.getProperty("borderwave.shared", "absent"), "antennas", name);
        assumeTrue(Files.exists(file));
        MeasuredPattern pattern = MsiFile.read(Files.readAllBytes(file), name).patternNamed(name);
        for (double[] mounting : new double[][] {{120, 0}, {120, 6}, {33.33, -2.25}}) {
            var codes =
                    (HcmCodes) assertCovered(pattern, mounting[0], mounting[1]).pattern();
            assertThat(codes.horizontal() + codes.vertical()).doesNotContain("ND");
        }
    }

    private static String codes(Antenna antenna) {
        var codes = (HcmCodes) antenna.pattern();
        return codes.horizontal() + " " + codes.vertical();
    }

    /** The antenna as the other administration reads it from the file. */
    private static Antenna written(AntennaPattern pattern, Double azimuthDeg, Double tiltDeg) {
        var antenna = new Antenna(20, azimuthDeg, tiltDeg, pattern, "", Polarisation.M);
        HcmFile file = Samples.file(Samples.entry(Samples.CELL.withAntenna(antenna), 1));
        return HcmTransmitters.of(file).list().get(0).antenna();
    }

    private static Antenna assertCovered(AntennaPattern pattern, Double azimuthDeg, Double tiltDeg) {
        Antenna written = written(pattern, azimuthDeg, tiltDeg);
        var real = new Beam(pattern, azimuthDeg, tiltDeg);
        var coded = new Beam(written.pattern(), written.azimuthDeg(), written.tiltDeg());
        var directions = new Random(6);
        double worstDb = 0;
        for (int i = 0; i < 20_000; i++) {
            double bearing = directions.nextDouble(360);
            double elevation = directions.nextDouble(-1, 1) * (i % 4 == 0 ? 90 : 20);
            worstDb = Math.max(worstDb, coded.lossDb(bearing, elevation) - real.lossDb(bearing, elevation));
        }
        assertThat(worstDb).as("understatement by %s", written).isLessThanOrEqualTo(0.05);
        return written;
    }

    private static List<Double> sampled(PlanePattern plane, int peakDeg) {
        return IntStream.range(0, 360)
                .mapToObj(angle -> plane.lossDb(angle - peakDeg))
                .toList();
    }

    private static List<Double> ragged(Random random, int peakDeg, double widthDeg) {
        return IntStream.range(0, 360)
                .mapToObj(angle -> {
                    double off = Math.IEEEremainder(angle - peakDeg, 360) / widthDeg;
                    return Math.rint(10 * Math.min(12 * off * off, random.nextDouble(14, 45))) / 10;
                })
                .toList();
    }
}
