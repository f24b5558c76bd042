package org.borderwave.stationfile;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.borderwave.stationfile.Readings.cells;
import static org.borderwave.stationfile.Readings.open;
import static org.borderwave.stationfile.Readings.read;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.borderwave.antenna.Beamwidths;
import org.borderwave.sheet.BadFileException;
import org.borderwave.sheet.SheetFormat;
import org.borderwave.station.Antenna;
import org.borderwave.station.Carrier;
import org.borderwave.station.Cell;
import org.borderwave.station.CellFault;
import org.borderwave.station.Duplex;
import org.borderwave.station.Parameter;
import org.borderwave.station.Polarisation;
import org.borderwave.station.Site;
import org.borderwave.station.Technology;
import org.borderwave.territory.Country;
import org.borderwave.territory.Position;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class StationFileTest {
    private static final String HEADINGS = "name,sector,country,latitude,longitude,ground_m,height_m,frequency_mhz,"
            + "bandwidth_mhz,eirp_dbm,azimuth_deg,beamwidth_deg,tilt_deg,vertical_beamwidth_deg,technology,duplex,pci\n";
    private static final String ROW = "Dún Dealgan,1,IRL,54.005,-6.41,,22.5,802.5,3,59,120,65,4,10,LTE,FDD,7\n";
    private static final String CLEAN = HEADINGS + ROW + ROW.replace("802.5,3", "804.7,1.4");
    private static final Cell CELL = new Cell(
            new Site("Dún Dealgan", Country.IRELAND, new Position(54.005, -6.41), null),
            "1",
            new Antenna(22.5, 120.0, 4.0, new Beamwidths(65.0, 10.0), "", Polarisation.M),
            List.of(
                    new Carrier(802.5, 3, 59, Technology.LTE, Duplex.FDD, "OFDM", 7),
                    new Carrier(804.7, 1.4, 59, Technology.LTE, Duplex.FDD, "OFDM", 7)));

    static Stream<byte[]> asSaved() throws IOException {
        Stream<String> texts = Stream.of(
                CLEAN,
                "\uFEFF" + CLEAN.replace("\n", "\r\n"),
                CLEAN.replace("\n", "\r"),
                CLEAN.replace(',', ';').replace('.', ','),
                "sep=;\n" + CLEAN.replace(',', ';'),
                CLEAN.replace(",", " ,\u00A0").replace('-', '−'),
                CLEAN.replaceAll("[^,\n]+", "\"$0\""),
                "Network plan, draft 3\n\n" + CLEAN.replace("\n", "\n,,,\n\n") + HEADINGS + "# end",
                CLEAN.replace(HEADINGS, HEADINGS.toUpperCase(Locale.ROOT).replace('_', ' '))
                        .replace("LTE,FDD", "4g,fdd"),
                CLEAN.replaceAll("(?m)^", ","),
                CLEAN.replaceFirst("Dún ", "Dún\u00A0"),
                HEADINGS + ROW + ROW.replace("802.5,3", "804.7,1.4").replace("Dún ", "DÚN  "),
                Normalizer.normalize(CLEAN, Normalizer.Form.NFD));
        return Stream.concat(
                texts.map(text -> text.getBytes(UTF_8)),
                Stream.of(
                        CLEAN.getBytes(UTF_16),
                        CLEAN.replace(',', '\t').getBytes(UTF_16LE),
                        CLEAN.getBytes(Charset.forName("windows-1252")),
                        workbookWithACoverSheet()));
    }

    private static byte[] workbookWithACoverSheet() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(out, "Test", "1.0")) {
            book.newWorksheet("Read me").value(0, 0, "Name");
            Worksheet sheet = book.newWorksheet("Cells");
            sheet.value(0, 0, "Network plan");
            int row = 2;
            for (String line : CLEAN.lines().toList()) {
                String[] values = line.split(",", -1);
                for (int column = 0; column < values.length; column++) {
                    if (values[column].matches("[-\\d.]+")) {
                        sheet.value(row, column + 1, Double.valueOf(values[column]));
                    } else {
                        sheet.value(row, column + 1, values[column]);
                    }
                }
                row++;
            }
        }
        return out.toByteArray();
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("asSaved")
    void readsLikeTheCleanFile(byte[] bytes) throws IOException {
        assertThat(cells(bytes)).containsExactly(CELL);
    }

    @Test
    void readsTheTableOfParagraph6AndNumbersItsSectors() throws IOException {
        String row = "Enniskillen\t10 MHz\tOFDM\t806\t54 21 34N\t7 38 32W\t\t\t61\t45\t58\tPanel 1\tV\t65\t";
        StationReading reading =
                read("Name\tIndividual Channel bandwidth\tModulation\tCentre Frequency\tLat\tLong\tEast"
                        + "\tNorth\tGround H AMSL (m)\tH AGL (m)\tEIRP dBm\tAntenna Manufacturer reference\tPol .\t3dB BW Degs"
                        + "\tAz Degs E of N.\n" + row + "0\n" + row + "120\n" + row.replace("806", "816") + "0\n");
        assertThat(reading.cells()).extracting(CellRows::rows).containsExactly(List.of(2, 4), List.of(3));
        Cell second = cells(reading).get(1);
        assertThat(second.sector()).isEqualTo("2");
        assertThat(second.site().country()).isEqualTo(Country.UNITED_KINGDOM);
        assertThat(second.site().groundM()).isEqualTo(61);
        assertThat(second.antenna())
                .isEqualTo(new Antenna(45, 120.0, null, new Beamwidths(65.0, null), "Panel 1", Polarisation.V));
        assertThat(reading.notes()).anyMatch(note -> note.contains("FDD")).noneMatch(note -> note.contains("not used"));
    }

    @Test
    void listsEveryFaultOfEveryRow() throws IOException {
        StationFile file = open(HEADINGS
                + ROW
                + ROW.replace("802.5", "812.5").replace("22.5", "30")
                + ROW.replace(",1,", ",2,").replace("54.005", "54.006")
                + "\n"
                + ROW.replace("Dún", "A").replace("22.5", "tall").replace("802.5", "900")
                + ROW.replace("Dún", "B").replace("IRL", "G")
                + ROW.replace("Dún", "C").replace("802.5", "812.5")
                + ROW.replace("Dún", "D"));
        ReadingContext context = ReadingContext.plain()
                .withCountry(Country.IRELAND)
                .withExtraFaults(cell -> cell.carriers().get(0).centreMhz() > 810
                        ? List.of(new CellFault(Parameter.FREQUENCY, 0, "Not your block."))
                        : List.of());
        StationReading reading = file.read(file.proposedMapping(), context);
        assertThat(reading.faults())
                .extracting(RowFault::row, RowFault::column, RowFault::value)
                .containsExactly(
                        tuple(3, "height_m", "30"),
                        tuple(4, "latitude and longitude", "54.006, -6.41"),
                        tuple(6, "height_m", "tall"),
                        tuple(6, "frequency_mhz", "900"),
                        tuple(7, "country", "G"),
                        tuple(8, "frequency_mhz", "812.5"));
        assertThat(reading.cells()).extracting(CellRows::rows).containsExactly(List.of(9));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        reading.writeFaults(SheetFormat.CSV, out);
        assertThat(out.toString(UTF_8)).endsWith("8,frequency_mhz,812.5,Not your block.\r\n");
    }

    @Test
    void aMappingAnswersTheQuestionsAndCanBeStored() throws IOException {
        String text = "Mast,Lat,Lat,Long,Up,EIRP\nA,1,53.423,-7.94,20,29\n";
        StationFile file = open(text);
        assertThat(file.sampleRows()).containsExactly(List.of("A", "1", "53.423", "-7.94", "20", "29"));
        assertThat(file.questions(file.proposedMapping(), ReadingContext.plain()))
                .extracting(question -> question.field().key())
                .containsExactly("latitude", "name", "height", "frequency", "bandwidth", "power_unit");
        Mapping mapping = file.proposedMapping()
                .withColumn(0, StationField.NAME)
                .withColumn(2, StationField.LATITUDE)
                .withColumn(4, StationField.HEIGHT)
                .withDefault(StationField.FREQUENCY, "806")
                .withDefault(StationField.BANDWIDTH, "10")
                .withDefault(StationField.POWER_UNIT, "dBW-eirp");
        ObjectMapper json = new ObjectMapper();
        Mapping stored = json.readValue(json.writeValueAsString(mapping), Mapping.class);
        StationFile next = open(text.toUpperCase(Locale.ROOT).replace(',', ';'));
        assertThat(next.signature())
                .isEqualTo(file.signature())
                .isNotEqualTo(open(CLEAN).signature());
        assertThat(cells(next.read(stored, ReadingContext.plain()))
                        .get(0)
                        .carriers()
                        .get(0)
                        .eirpDbm())
                .isEqualTo(59);
    }

    @Test
    void aFileWithoutHeadingsLosesNoRow() throws IOException {
        StationFile file = open(ROW + ROW);
        assertThat(file.headings()).startsWith("Column A", "Column B");
        assertThat(file.rowCount()).isEqualTo(2);
    }

    @Test
    void holdsTheLimitOfRows() throws IOException {
        String full = "name,lat\n" + "a,1\n".repeat(200_000);
        assertThat(open(full).rowCount()).isEqualTo(200_000);
        assertThatThrownBy(() -> open(full + "a,1\n")).hasMessageContaining("200,000 rows");
        assertThatThrownBy(() -> open(HEADINGS)).hasMessageContaining("no rows");
        assertThatThrownBy(() -> open("")).hasMessageContaining("empty");
    }

    @Test
    void mutatedBytesGiveCellsFaultsQuestionsOrAMessage() throws IOException {
        Random random = new Random(7);
        byte[] likely = "0123456789,;.-+eE\"\n\t °NW".getBytes(UTF_8);
        byte[] grid =
                "name,east,north,ngr,latlong,height,earfcn,bw,erp w\nA,204000,241000,N040410,53.42 -7.94,20,6300,10,500\n"
                        .getBytes(UTF_8);
        List<byte[]> originals = List.of(CLEAN.getBytes(UTF_8), grid, grid, workbookWithACoverSheet());
        for (int i = 0; i < 1000; i++) {
            byte[] bytes = originals.get(i % 4).clone();
            for (int n = random.nextInt(4); n >= 0; n--) {
                bytes[random.nextInt(bytes.length)] =
                        random.nextInt(5) == 0 ? (byte) random.nextInt(256) : likely[random.nextInt(likely.length)];
            }
            try {
                StationFile file = StationFile.open(bytes);
                StationReading reading = file.read(file.proposedMapping(), ReadingContext.plain());
                assertThat(reading.complete() && reading.cells().isEmpty()).isFalse();
                assertThat(reading.faults()).allMatch(fault -> fault.cause().endsWith("."));
            } catch (BadFileException e) {
                assertThat(e.getMessage()).endsWith(".");
            }
        }
    }
}
