package org.borderwave.hcm;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.borderwave.hcm.Samples.CARRIER;
import static org.borderwave.hcm.Samples.CELL;
import static org.borderwave.hcm.Samples.DAY;
import static org.borderwave.hcm.Samples.entry;
import static org.borderwave.hcm.Samples.file;

import java.util.List;
import org.borderwave.antenna.Beamwidths;
import org.borderwave.rules.RuleSet;
import org.borderwave.sheet.BadFileException;
import org.borderwave.station.Antenna;
import org.borderwave.station.Cell;
import org.borderwave.station.Polarisation;
import org.borderwave.territory.Country;
import org.borderwave.territory.Position;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HcmEncoderTest {
    @Test
    void writesTheExactBytes() {
        HcmEntry entry = entry(CELL, 7);
        assertThat(new String(file(entry).toBytes(), US_ASCII))
                .hasSize(2 * 219)
                .isEqualTo(Samples.HEADER_LINE + Samples.RECORD_LINE);
        assertThat(entry.notes()).isEmpty();
        assertThat(Samples.HEADER.fileName()).isEqualTo("M_IRL_G_N_20260309_000017.txt");
    }

    @Test
    void bringsCellsBackWholeEvenWhenTwoLicenseesShareAnAntenna() throws BadFileException {
        Cell two = CELL.withCarriers(List.of(CARRIER, Samples.SECOND));
        HcmFile file =
                HcmReader.read(file(entry(two, 1), entry(CELL, 2)).toBytes()).orThrow();
        assertThat(file.records())
                .extracting(record -> record.text(HcmField.REFERENCE))
                .containsExactly("IRL260000010121", "IRL260000010122", "IRL260000020111");
        assertThat(HcmCells.of(file, RuleSet.mou2012()).cells())
                .extracting(HcmCell::cell)
                .containsExactly(two, CELL);
    }

    @Test
    void transliteratesAndShortensNamesWithANote() {
        assertThat(entry(Samples.named("Dún Uí Néill’s"), 1).notes())
                .containsExactly("The name “Dún Uí Néill’s” is written as “Dun Ui Neill's”.");
        HcmEntry north = entry(Samples.named("Sliabh Gleann na gCaorach North"), 1);
        HcmEntry south = entry(Samples.named("Sliabh Gleann na gCaorach South"), 2);
        String name = north.records().get(0).text(HcmField.NAME);
        assertThat(name)
                .matches("Sliabh Gleann na~[0-9A-Z]{3}")
                .isNotEqualTo(south.records().get(0).text(HcmField.NAME));
        assertThat(north.notes()).singleElement().asString().contains(name);
    }

    @Test
    void notesEveryRoundingAndNeverLowersThePower() {
        var antenna = new Antenna(20.4, 359.97, null, new Beamwidths(65.0, null), "x".repeat(40), Polarisation.V);
        HcmEntry entry = entry(CELL.withAntenna(antenna).withCarriers(List.of(CARRIER.withEirpDbm(29.01))), 1);
        assertThat(entry.records().get(0).line().substring(84, 111)).isEqualTo("  -0.9I  0.0     V       20");
        assertThat(String.join("\n", entry.notes()))
                .contains("20.4 m is rounded to 20 m", "29.01 dBm is rounded to 29.1 dBm", "359.97°", "is left out");
    }

    @Test
    void carriesRoundedSecondsIntoMinutesAndDegrees() {
        assertThat(Coordinates.format(new Position(53.99999, -6.99999))).isEqualTo("007W000054N0000");
        assertThat(Coordinates.format(new Position(52.5, -0.25))).isEqualTo("000W150052N3000");
        assertThat(Coordinates.parse("000W150052N3000")).isEqualTo(new Position(52.5, -0.25));
    }

    @ParameterizedTest
    @CsvSource({"10,10M0", "5,5M00", "1.4,1M40", "0.18,180K", "0.0125,12K5", "1,1M00", "9.015,9M01"})
    void writesTheBandwidthAsTheRadioRegulationsDo(double megahertz, String figures) {
        assertThat(Designator.of(megahertz)).isEqualTo(figures + "G7W");
    }

    @Test
    void padsAndParsesTheShortCountrySymbol() {
        HcmReference reference = HcmReference.forCell(Country.UNITED_KINGDOM, 2026, 123, 3);
        assertThat(reference.at(2)).hasToString("G  260001230132");
        for (String written : List.of("G  260001230132", "g__260001230132", "  G260001230132", "G260001230132")) {
            assertThat(HcmReference.parse(written).map(HcmReference::cell)).contains(reference);
        }
        assertThat(HcmReference.parse("G  260001230134")).isEmpty();
    }

    @Test
    void makesRoomForAReason() {
        HcmEntry brief = entry(CELL, 1).answered(HcmStatus.E, DAY, "Tilt to stay");
        assertThat(brief.records().get(0).text(HcmField.REMARKS))
                .isEqualTo("LTE FDD PCI 42, S=A, A=K800; Tilt to stay");
        assertThat(brief.notes()).isEmpty();
        HcmEntry lengthy = entry(CELL, 1).answered(HcmStatus.Z, DAY, "Too strong in Newry. ".repeat(4));
        assertThat(lengthy.records().get(0).reason())
                .hasSize(50)
                .startsWith("Too strong")
                .endsWith("...");
        assertThat(lengthy.notes()).anyMatch(note -> note.contains("full text"));
    }

    @Test
    void leavesOutAnAddressThatDoesNotFit() {
        var contact = new HcmHeader.Contact("", "a".repeat(30) + "@example.org", "", "");
        HcmHeader header = HcmHeader.of(HcmContents.ANSWER, Country.UNITED_KINGDOM, "", contact, DAY, 1);
        assertThat(new String(new HcmFile(header, List.of()).toBytes(), US_ASCII))
                .hasSize(219)
                .doesNotContain("aaa");
        assertThat(header.notes()).singleElement().asString().contains("e-mail address is left out");
    }
}
