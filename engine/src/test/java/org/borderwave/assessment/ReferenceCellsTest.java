package org.borderwave.assessment;

import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.assertj.core.api.SoftAssertions;
import org.borderwave.antenna.Beamwidths;
import org.borderwave.rules.RuleSet;
import org.borderwave.station.Antenna;
import org.borderwave.station.Carrier;
import org.borderwave.station.Cell;
import org.borderwave.station.Duplex;
import org.borderwave.station.Polarisation;
import org.borderwave.station.Site;
import org.borderwave.station.Technology;
import org.borderwave.terrain.Terrain;
import org.borderwave.territory.Country;
import org.borderwave.territory.Position;
import org.borderwave.territory.Territory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compares fields with those of a separate implementation, when its results are at hand. */
class ReferenceCellsTest {
    private static final Path DATA = Path.of(System.getProperty("borderwave.shared", "absent"));

    @ParameterizedTest
    @CsvSource({"expected-no-terrain.csv, false, 0.02", "expected-terrain.csv, true, 0.1"})
    void agreesWithTheSeparateImplementation(String expected, boolean withTerrain, double toleranceDb)
            throws IOException {
        assumeTrue(Files.isDirectory(DATA.resolve("cells")), "The reference cells are absent");
        Terrain terrain = withTerrain ? Terrain.fromFolder(DATA.resolve("terrain")) : Terrain.none();
        var assessor = new Assessor(Territory.bundled(), terrain, RuleSet.mou2012());
        List<String[]> carriers = rows("cells.csv");
        var softly = new SoftAssertions();
        for (String[] row : rows(expected)) {
            Assessment assessment = assessor.assess(
                    cell(carriers.stream().filter(c -> c[0].equals(row[0])).toList()), false);
            softly.assertThat(assessment.verdict().provisional()).as(row[0]).isEqualTo(!withTerrain);
            softly.assertThat(assessment.lines()).as(row[0]).hasSize(row[5].isEmpty() ? 1 : 3);
            for (int i = 0; i < assessment.lines().size(); i++) {
                LineField line = assessment.lines().get(i);
                softly.assertThat(line.fieldDbuvM())
                        .as("%s: %s", row[0], line)
                        .isCloseTo(number(row[2 + 3 * i]), within(toleranceDb));
            }
        }
        softly.assertAll();
    }

    private static Cell cell(List<String[]> rows) {
        String[] row = rows.get(0);
        Country country = row[2].equals("IRL") ? Country.IRELAND : Country.UNITED_KINGDOM;
        var site = new Site(row[0], country, new Position(number(row[3]), number(row[4])), number(row[5]));
        var pattern = new Beamwidths(number(row[11]), number(row[13]));
        var antenna = new Antenna(number(row[6]), number(row[10]), number(row[12]), pattern, "", Polarisation.M);
        List<Carrier> carriers = rows.stream()
                .map(c -> new Carrier(
                        number(c[7]), number(c[8]), number(c[9]), Technology.LTE, Duplex.valueOf(c[15]), "OFDM", null))
                .toList();
        return new Cell(site, row[1], antenna, carriers);
    }

    private static List<String[]> rows(String file) throws IOException {
        return Files.readAllLines(DATA.resolve("cells").resolve(file)).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .toList();
    }

    private static Double number(String text) {
        return text.isEmpty() ? null : Double.valueOf(text);
    }
}
