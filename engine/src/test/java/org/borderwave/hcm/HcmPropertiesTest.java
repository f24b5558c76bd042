package org.borderwave.hcm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.borderwave.antenna.HcmCodes;
import org.borderwave.rules.RuleSet;
import org.borderwave.sheet.BadFileException;
import org.borderwave.station.Antenna;
import org.borderwave.station.Carrier;
import org.borderwave.station.Cell;
import org.borderwave.station.Duplex;
import org.borderwave.station.Polarisation;
import org.borderwave.station.Site;
import org.borderwave.station.Technology;
import org.borderwave.territory.Country;
import org.borderwave.territory.Position;

class HcmPropertiesTest {
    private static final HcmFile SENT = Samples.file(
            Samples.entry(Samples.CELL.withCarriers(List.of(Samples.CARRIER, Samples.SECOND)), 1)
                    .answered(HcmStatus.E, Samples.DAY, "Tilt"),
            Samples.entry(Samples.named("Other"), 2).withStatus(HcmStatus.C));

    @Property(tries = 400, seed = "1")
    void writingThenReadingChangesNothingBeyondTheFormatsPrecision(@ForAll Random random) throws BadFileException {
        Cell cell = cell(random);
        HcmFile written = Samples.file(Samples.entry(cell, 1 + random.nextInt(999_999)));
        HcmReading reading = HcmReader.read(written.toBytes());
        assertThat(reading).isEqualTo(new HcmReading(written, List.of(), List.of()));

        List<HcmTransmitter> back = HcmTransmitters.of(reading.orThrow()).list();
        assertThat(back).hasSameSizeAs(cell.carriers());
        for (HcmTransmitter each : back) {
            Site site = cell.site();
            assertThat(List.of(each.name(), each.country(), each.sector()))
                    .containsExactly(site.name(), site.country().ituSymbol(), cell.sector());
            assertClose(each.position().latitudeDeg(), site.position().latitudeDeg(), 0.5 / 3600);
            assertClose(each.position().longitudeDeg(), site.position().longitudeDeg(), 0.5 / 3600);
            assertClose(each.groundM(), site.groundM(), 0.5);
            assertClose(each.antenna().heightM(), cell.antenna().heightM(), 0.5);
            assertClose(each.antenna().azimuthDeg(), cell.antenna().azimuthDeg(), 0.05);
            assertClose(each.antenna().tiltDeg(), cell.antenna().tiltDeg(), 0.05);
            assertThat(each.antenna().pattern()).isEqualTo(cell.antenna().pattern());
            assertThat(each.antenna().polarisation()).isEqualTo(cell.antenna().polarisation());
            Carrier given = cell.carriers().get(each.record() - 1);
            assertClose(each.carrier().centreMhz(), given.centreMhz(), 0.000005);
            assertClose(each.carrier().bandwidthMhz(), given.bandwidthMhz(), given.bandwidthMhz() / 100);
            assertClose(each.carrier().eirpDbm(), given.eirpDbm() + 0.05, 0.05);
            assertThat(each.carrier())
                    .extracting(Carrier::technology, Carrier::duplex, Carrier::modulation, Carrier::pci)
                    .containsExactly(given.technology(), given.duplex(), given.modulation(), given.pci());
        }
    }

    @Property(tries = 300, seed = "2")
    void anyTextLeavesTheFileExact(@ForAll String name, @ForAll String reason) throws BadFileException {
        Cell cell = Samples.named(name);
        HcmFile file = Samples.file(Samples.entry(new Cell(cell.site(), name, cell.antenna(), cell.carriers()), 1)
                .answered(HcmStatus.Z, Samples.DAY, reason));
        assertThat(file.toBytes()).hasSize(2 * 219);
        assertThat(HcmReader.read(file.toBytes()).file()).isEqualTo(file);
    }

    @Property(tries = 1000, seed = "3")
    void mutatedBytesGiveAWholeFileOrErrors(@ForAll Random random) {
        byte[] bytes = SENT.toBytes();
        for (int changes = 1 + random.nextInt(3); changes > 0 && bytes.length > 0; changes--) {
            bytes = mutated(bytes, random);
        }
        HcmReading reading;
        try {
            reading = HcmReader.read(bytes);
        } catch (BadFileException refused) {
            assertThat(refused).hasMessageStartingWith("The file");
            return;
        }
        HcmFile file = reading.file();
        assertThat(file == null).isEqualTo(!reading.errors().isEmpty());
        if (file == null) {
            return;
        }
        assertThat(file.toBytes()).hasSize(219 * (file.records().size() + 1));
        if (file.records().size() != SENT.records().size()) {
            assertThat(reading.warnings()).anyMatch(warning -> warning.record() == 0);
        }
        HcmCells cells = HcmCells.of(file, RuleSet.mou2012());
        assertThat(cells.cells().isEmpty() || cells.errors().isEmpty()).isTrue();
        HcmAnswers answers = HcmAnswers.match(file, SENT.records());
        assertThat(answers.answers().isEmpty()).isEqualTo(!answers.errors().isEmpty());
    }

    private static byte[] mutated(byte[] bytes, Random random) {
        int at = random.nextInt(bytes.length);
        int kind = random.nextInt(10);
        if (kind == 0) {
            return Arrays.copyOf(bytes, at);
        }
        byte[] changed = Arrays.copyOf(bytes, bytes.length + (kind == 1 ? 1 : kind == 2 ? -1 : 0));
        if (kind == 2) {
            System.arraycopy(bytes, at + 1, changed, at, changed.length - at);
            return changed;
        }
        if (kind == 1) {
            System.arraycopy(bytes, at, changed, at + 1, bytes.length - at);
        }
        changed[at] = (byte) (random.nextBoolean() ? random.nextInt(256) : " 0159.-+EMZ\n".charAt(random.nextInt(12)));
        return changed;
    }

    private static void assertClose(Double actual, Double expected, double tolerance) {
        if (expected == null) {
            assertThat(actual).isNull();
        } else {
            assertThat(actual).isCloseTo(expected, within(tolerance + 1e-9));
        }
    }

    private static <T> T any(T[] values, Random random) {
        return values[random.nextInt(values.length)];
    }

    private static Cell cell(Random random) {
        var site = new Site(
                "Hill " + random.nextInt(),
                any(Country.values(), random),
                new Position(random.nextDouble(50, 61), random.nextDouble(-11, 2)),
                random.nextBoolean() ? null : random.nextDouble(-10, 1400));
        boolean aimed = random.nextBoolean();
        var antenna = new Antenna(
                random.nextDouble(1, 400),
                aimed ? random.nextDouble(359.9) : null,
                aimed ? random.nextDouble(-90, 90) : null,
                aimed ? new HcmCodes("430VC10", "050PF05") : new HcmCodes("000ND00", "000ND00"),
                "",
                any(Polarisation.values(), random));
        List<Carrier> carriers = new ArrayList<>();
        for (int count = 1 + random.nextInt(8); count > 0; count--) {
            carriers.add(new Carrier(
                    random.nextDouble(790, 862),
                    Math.pow(10, random.nextDouble(-2, 1.8)),
                    random.nextDouble(-30, 90),
                    any(Technology.values(), random),
                    any(Duplex.values(), random),
                    random.nextBoolean() ? "OFDM" : "64QAM",
                    random.nextBoolean() ? null : random.nextInt(1008)));
        }
        return new Cell(site, "North " + random.nextInt(100), antenna, carriers);
    }
}
