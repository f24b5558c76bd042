package org.borderwave.hcm;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.borderwave.hcm.Samples.HEADER_LINE;
import static org.borderwave.hcm.Samples.RECORD_LINE;
import static org.borderwave.hcm.Samples.patched;
import static org.borderwave.hcm.Samples.withRecord;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.borderwave.rules.RuleSet;
import org.borderwave.sheet.BadFileException;
import org.borderwave.station.Carrier;
import org.borderwave.station.Duplex;
import org.borderwave.station.Technology;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HcmReaderTest {
    private static final HcmFile CLEAN = new HcmFile(Samples.HEADER, List.of(new HcmRecord(RECORD_LINE)));

    @ParameterizedTest
    @ValueSource(strings = {"", "\n", "\r\n", "\r", "\r\n\r\n"})
    void readsWithAnyLineEnds(String end) throws IOException {
        String header = end.isEmpty() ? HEADER_LINE : HEADER_LINE.stripTrailing();
        HcmReading reading = HcmReader.read((end + header + end + RECORD_LINE + end).getBytes(US_ASCII));
        assertThat(reading).isEqualTo(new HcmReading(CLEAN, List.of(), List.of()));
    }

    @ParameterizedTest
    @CsvSource({
        "1,'806        m'", "29,'            Cnoc Mor'", "52,'  6w583054n1500'", "85,29.000", "85,'+ 29,0'",
        "97,'- 4.0'", "102,' m'", "76,'  10M0G7W'", "108,0025", "21,00000000"
    })
    void readsCommonIrregularitiesSilently(int position, String text) throws IOException {
        assertThat(HcmReader.read(withRecord(patched(RECORD_LINE, position, text))))
                .isEqualTo(new HcmReading(CLEAN, List.of(), List.of()));
    }

    @ParameterizedTest
    @CsvSource({
        "1,'  8O6.00000',1A",
        "12,' ',1AU",
        "52,006W613054N1500,4C",
        "52,006X583054N1500,4C",
        "85,'   NaN',8B1",
        "91,' ',8B2",
        "92,361.0,9A",
        "97,-91.0,9B",
        "102,X,9D",
        "188,Q,13Y",
        "189,30022026,2W"
    })
    void namesTheRecordAndFieldOfAnErrorAndGivesNoFile(int position, String text, String field) throws IOException {
        HcmReading reading = HcmReader.read(withRecord(RECORD_LINE + patched(RECORD_LINE, position, text)));
        assertThat(reading.file()).isNull();
        assertThat(reading.errors())
                .singleElement()
                .satisfies(fault -> assertThat(fault.sentence()).startsWith("Record 2, " + field + " ("));
    }

    @Test
    void warnsOfWhatLeavesTheMeaningClear() throws IOException {
        HcmReading reading = HcmReader.read(withRecord(RECORD_LINE + patched(RECORD_LINE, 76, "10M00D7W")));
        assertThat(reading.orThrow().records()).hasSize(2);
        assertThat(reading.warnings())
                .extracting(HcmFault::sentence)
                .containsExactly(
                        "Header, number of records “000001”: The file holds 2.",
                        "Record 2, 7A (emission designator) “10M00D7W”: This is not a designator such as 10M0G7W."
                                + " Its bandwidth is read as 10 MHz.",
                        "Record 2, 13X (coordination reference) “IRL260000070111”: Record 1 has the same reference.");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,'Mór '", "UTF-16,'Mór '", "windows-1252,'Mór '", "IBM850,'Mór '", "UTF-8,Mór"})
    void readsAFadaInAnyEncodingWhetherBytesOrCharactersWereCounted(String charset, String name) throws IOException {
        byte[] bytes = (HEADER_LINE + RECORD_LINE.replace("Mor ", name)).getBytes(Charset.forName(charset));
        assertThat(HcmReader.read(bytes).file()).isEqualTo(CLEAN);
    }

    @Test
    void saysWhereCharactersWereLost() throws IOException {
        HcmReading slipped = HcmReader.read(withRecord(RECORD_LINE + RECORD_LINE.substring(1) + RECORD_LINE.repeat(9)));
        assertThat(slipped.errors()).extracting(HcmFault::record).containsOnly(2);
        assertThat(HcmReader.read(withRecord(RECORD_LINE.substring(0, 204))).errors())
                .singleElement()
                .satisfies(fault -> assertThat(fault.cause()).contains("204 characters"));
        assertThat(HcmReader.read(RECORD_LINE.getBytes(US_ASCII))
                        .errors()
                        .get(0)
                        .cause())
                .contains("must begin with its header");
    }

    @Test
    void countsAnOverlongLineAsOneRecord() throws IOException {
        String lines = "\n" + RECORD_LINE.replace("Mor", "Mor Hill") + "\n" + patched(RECORD_LINE, 188, "Q");
        List<HcmFault> errors = HcmReader.read(withRecord(lines)).errors();
        assertThat(errors).extracting(HcmFault::record).containsExactly(1, 2);
        assertThat(errors.get(0).cause()).contains("224 characters");
        assertThat(HcmReader.read(withRecord("xx" + lines)).errors())
                .extracting(HcmFault::record)
                .containsExactly(0);
    }

    @Test
    void refusesOtherFormatsAndFilesPastTheLimits() {
        assertThatThrownBy(() -> HcmReader.read("name,place\nHill,006W583054N1500\n".getBytes(UTF_8)))
                .isInstanceOf(BadFileException.class)
                .hasMessageContaining("not in the format");
        assertThatThrownBy(() -> HcmReader.read(new byte[HcmReader.MOST_BYTES + 1]))
                .hasMessageContaining("25 MB");
        assertThatThrownBy(() -> HcmReader.read(withRecord("\nx".repeat(100_001))))
                .hasMessageContaining("100,000 records");
    }

    @Test
    void makesCellsOfAnotherSendersRecords() throws IOException {
        String first = patched(patched(RECORD_LINE, 138, "%-50s".formatted("5G site, pci=7")), 91, "E");
        String sameAntenna = patched(patched(first, 1, "  816.00000"), 126, "  857.00000");
        String otherAntenna = patched(first, 92, "150.0");
        String otherBand = patched(first, 1, " 1850.00000");
        HcmFile file = HcmReader.read(withRecord(first + otherAntenna + sameAntenna + otherBand))
                .orThrow();
        HcmCells found = HcmCells.of(file, RuleSet.mou2012());
        assertThat(found.cells()).extracting(HcmCell::recordNumbers).containsExactly(List.of(1, 3), List.of(2));
        assertThat(found.cells().get(1).cell().sector()).isEqualTo("2");
        assertThat(found.cells().get(1).cell().carriers())
                .containsExactly(new Carrier(806, 10, 61.15, Technology.NR, Duplex.FDD, "OFDM", 7));
        assertThat(found.outsideBand()).contains("1 of its 4 records is outside 790–862 MHz", "1850 MHz");
    }

    @Test
    void givesNoCellsWhenOneIsMisplaced() throws IOException {
        HcmFile file = HcmReader.read(withRecord(RECORD_LINE + patched(RECORD_LINE, 55, "E")))
                .orThrow();
        HcmCells found = HcmCells.of(file, RuleSet.mou2012());
        assertThat(found.cells()).isEmpty();
        assertThat(found.errors().get(0).sentence()).startsWith("Record 2, 4C").contains("sign");
    }

    @ParameterizedTest
    @CsvSource({"base-stations-1800,9,9", "base-stations-700,6,6", "pmr-411,2,2", "register-411,2,0"})
    void readsTheItuSamplesAndSaysThatTheyAreInAnotherBand(String name, int records, int transmitters)
            throws IOException {
        Path path = Path.of(System.getProperty("borderwave.shared", "absent"), "hcm", "itu-" + name + ".txt");
        assumeTrue(Files.exists(path));
        HcmFile file = HcmReader.read(Files.readAllBytes(path)).orThrow();
        assertThat(file.records()).hasSize(records);
        assertThat(HcmTransmitters.of(file).list()).hasSize(transmitters);
        assertThat(HcmReader.read(file.toBytes()).file()).isEqualTo(file);
        HcmCells found = HcmCells.of(file, RuleSet.mou2012());
        assertThat(found.errors()).isEmpty();
        assertThat(found.outsideBand()).contains("its stations are outside 790–862 MHz");
    }
}
