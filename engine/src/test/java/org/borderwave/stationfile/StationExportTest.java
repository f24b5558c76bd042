package org.borderwave.stationfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.borderwave.stationfile.Readings.cells;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import javax.xml.parsers.DocumentBuilderFactory;
import org.borderwave.antenna.AntennaPattern;
import org.borderwave.antenna.Beamwidths;
import org.borderwave.antenna.HcmCodes;
import org.borderwave.antenna.MeasuredPattern;
import org.borderwave.sheet.SheetFormat;
import org.borderwave.station.Antenna;
import org.borderwave.station.Carrier;
import org.borderwave.station.Cell;
import org.borderwave.station.Duplex;
import org.borderwave.station.Polarisation;
import org.borderwave.station.Site;
import org.borderwave.station.Technology;
import org.borderwave.territory.Country;
import org.borderwave.territory.Position;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.Document;

class StationExportTest {
    private static final MeasuredPattern FLAT =
            new MeasuredPattern("-flat", Collections.nCopies(360, 0.0), Collections.nCopies(360, 0.0));
    private static final Cell AWKWARD = new Cell(
            new Site("Dún <b> & \"Co\"", Country.IRELAND, new Position(53.5, -7.5), null),
            "1",
            new Antenna(20, null, null, new Beamwidths(null, null), "", Polarisation.M),
            List.of(new Carrier(806, 10, 59, Technology.LTE, Duplex.FDD, "OFDM", null)));

    private final Random random = new Random(11);
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    @SafeVarargs
    private <T> T oneOf(T... values) {
        return values[random.nextInt(values.length)];
    }

    private String text() {
        return oneOf(
                "=A1", "-", "'+x", "007", "1,5", "1.500", "N/A", "Áth; \"Cliath\"", "#1", "@", "a|b", "name", "{row}");
    }

    private double between(double low, double high) {
        double value = low + (high - low) * random.nextDouble();
        return oneOf(value, Math.rint(value), Math.rint(value * 1000) / 1000) + 0.0;
    }

    private Cell randomCell(int index) {
        Position position = new Position(52.6 + random.nextDouble(), -8.4 + random.nextDouble());
        AntennaPattern pattern = oneOf(
                FLAT,
                new HcmCodes("033EA05", "005TA10"),
                new Beamwidths(oneOf(null, between(30, 360)), oneOf(null, between(5, 30))));
        Duplex duplex = oneOf(Duplex.values());
        List<Carrier> carriers = new ArrayList<>();
        for (int n = random.nextInt(3); n >= 0; n--) {
            Technology technology = oneOf(Technology.LTE, Technology.NR);
            carriers.add(new Carrier(
                    796 + 10 * n,
                    oneOf(1.4, 10.0),
                    between(30, 64),
                    technology,
                    duplex,
                    text(),
                    oneOf(null, index % 500),
                    technology == Technology.NR ? oneOf(null, 796.25 + 10 * n) : null));
        }
        return new Cell(
                new Site(text() + " " + index, Country.IRELAND, position, oneOf(null, between(0, 9))),
                text(),
                new Antenna(
                        between(3, 60),
                        between(0, 359),
                        oneOf(null, between(-5, 12)),
                        pattern,
                        oneOf("", text()),
                        oneOf(Polarisation.values())),
                carriers);
    }

    @ParameterizedTest
    @EnumSource
    void anExportImportsBackUnchanged(SheetFormat format) throws IOException {
        List<Cell> cells = new ArrayList<>();
        try (StationFileWriter writer = StationFileWriter.open(format, out, List.of("verdict", "East", "Power"))) {
            for (int i = 0; i < 400; i++) {
                cells.add(randomCell(i));
                writer.cell(cells.get(i), List.of("exempt", 1, 2));
            }
        }
        StationFile file = StationFile.open(out.toByteArray());
        ReadingContext context = ReadingContext.plain()
                .withPatterns(name -> Optional.of(FLAT).filter(it -> it.name().equals(name)));
        assertThat(cells(file.read(file.proposedMapping(), context))).isEqualTo(cells);
    }

    @ParameterizedTest
    @EnumSource
    void theTemplateIsASoundFile(Country country) throws IOException {
        StationFileWriter.writeTemplate(SheetFormat.XLSX, out, country);
        assertThat(cells(out.toByteArray()))
                .hasSize(2)
                .allMatch(cell -> cell.site().country() == country);
    }

    @Test
    void geoJsonPutsLongitudeFirstAndKeepsTypes() throws IOException {
        try (CellMapWriter writer = CellMapWriter.geoJson(out)) {
            writer.cell(AWKWARD, Map.of("margin_db", -2.5));
        }
        JsonNode feature = new ObjectMapper().readTree(out.toByteArray()).at("/features/0");
        assertThat(feature.at("/geometry/coordinates")).hasToString("[-7.5,53.5]");
        assertThat(feature.at("/properties/name").textValue())
                .isEqualTo(AWKWARD.site().name());
        assertThat(feature.at("/properties/margin_db").doubleValue()).isEqualTo(-2.5);
    }

    @Test
    void kmlKeepsTextAsText() throws Exception {
        try (CellMapWriter writer = CellMapWriter.kml(out, "A & B")) {
            writer.cell(AWKWARD, Map.of("note", "bell\u0007"));
        }
        Document kml = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(out.toByteArray()));
        assertThat(kml.getElementsByTagName("name").item(1).getTextContent()).isEqualTo("Dún ‹b› & \"Co\" / 1");
        assertThat(kml.getElementsByTagName("coordinates").item(0).getTextContent())
                .isEqualTo("-7.5,53.5,20.0");
    }
}
