package org.borderwave.offline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AssessCommandTest {
    private static final String HEADINGS =
            "name,sector,latitude,longitude,height_m,frequency_mhz,bandwidth_mhz,eirp_dbm,duplex\n";
    private static final String AT_THE_BORDER = "Dún Dealgan,1,54.05,-6.38,30,806,10,64,FDD\n";
    private static final String FAR_AWAY = "=Kerry,1,52.06,-9.5,10,806,10,30,TDD\n";

    @TempDir
    Path folder;

    private CommandRun assess(String text, Object... options) throws IOException {
        List<Object> arguments = new ArrayList<>(List.of("assess", Files.writeString(folder.resolve("c.csv"), text)));
        arguments.addAll(List.of(options));
        return CommandRun.of(arguments.toArray());
    }

    @Test
    void csvHasARowPerCellInFileOrder() throws IOException {
        CommandRun run =
                assess(HEADINGS + AT_THE_BORDER + FAR_AWAY + AT_THE_BORDER.replace("806", "816"), "--format", "csv");
        assertThat(run.status()).isZero();
        assertThat(run.out()).startsWith("name,sector,verdict,provisional,margin_db,field_0km,field_6km,field_9km,");
        assertThat(run.rows()).hasSize(2);
        assertThat(run.rows().get(0)).startsWith("Dún Dealgan", "1", "coordinate", "true");
        assertThat(run.rows().get(1)).startsWith("'=Kerry", "1", "exempt", "true", "15.00", "0.00", "", "");
        assertThat(run.err()).contains("Coordination required: 1", "--terrain DIR");
    }

    @Test
    void theTableAndJsonSayTheSame() throws IOException {
        JsonNode cell = new ObjectMapper()
                .readTree(assess(HEADINGS + AT_THE_BORDER, "--format", "json").out())
                .get(0);
        assertThat(cell.at("/lines/0/fieldDbuvM").asDouble())
                .isCloseTo(cell.get("field_0km").asDouble(), within(0.005));
        assertThat(assess(HEADINGS + AT_THE_BORDER + FAR_AWAY).out())
                .contains(
                        "Dún Dealgan",
                        cell.get("reason").asText(),
                        cell.get("margin_db").asText(),
                        "≤0.00");
    }

    @Test
    void lteOnBothSidesOpensTheSecondRow() throws IOException {
        String lte = "\"lteBothSides\" : true";
        assertThat(assess(HEADINGS + AT_THE_BORDER, "--format", "json").out()).doesNotContain(lte);
        assertThat(assess(HEADINGS + AT_THE_BORDER, "--format", "json", "--lte-both-sides")
                        .out())
                .contains(lte);
    }

    @Test
    void theFullScanPrintsTheSame() throws IOException {
        String text =
                HEADINGS + AT_THE_BORDER.replace("54.05,-6.38", "54.2,-6.2").replace("FDD", "TDD");
        assertThat(assess(text, "--exhaustive").out())
                .contains("Coordination required")
                .isEqualTo(assess(text).out());
    }

    @Test
    void eachQuestionNamesTheOptionThatAnswersIt() throws IOException {
        String text = "Site,East,North,Mast,EARFCN,EIRP\nA,351168,379140,20,6300,29\n";
        CommandRun asked = assess(text);
        assertThat(asked.status()).isEqualTo(2);
        assertThat(asked.out()).isEmpty();
        assertThat(asked.err())
                .contains("--map height=COLUMN", "--default bandwidth=VALUE", "--power-unit dBW-eirp", "--grid irish");
        CommandRun answered = assess(
                text,
                "--map",
                "height=mast",
                "--default",
                "bandwidth=10",
                "--power-unit",
                "dBW-eirp",
                "--grid",
                "irish",
                "--country",
                "G");
        assertThat(answered.status()).isZero();
        assertThat(assess(text, "--map", "height=Tower").err()).contains("no column “Tower”", "Mast");
    }

    @Test
    void badInputExitsWith2AndNoStackTrace() throws IOException {
        String sound = HEADINGS + AT_THE_BORDER;
        Path tiles = Files.createDirectory(folder.resolve("tiles"));
        Files.write(tiles.resolve("N54W007.hgt"), new byte[9]);
        List<CommandRun> runs = List.of(
                assess(sound + FAR_AWAY.replace("806", "\u001B[2J")),
                assess(sound, "--terrain", folder),
                assess(sound, "--terrain", tiles),
                assess(sound, "--country", "France"),
                assess(sound, "--default", "pattern=panel"),
                CommandRun.of("assess", folder));
        List<String> causes =
                List.of("Row 3, frequency_mhz", "no .hgt", "N54W007.hgt", "France", "--antennas", "folder");
        for (int i = 0; i < runs.size(); i++) {
            assertThat(runs.get(i).status()).isEqualTo(2);
            assertThat(runs.get(i).out()).isEmpty();
            assertThat(runs.get(i).err()).contains(causes.get(i)).doesNotContain("Exception", "\u001B");
        }
    }

    @Test
    void aNamedPatternComesFromTheAntennaFolder() throws IOException {
        StringBuilder msi = new StringBuilder("HORIZONTAL 360\n");
        for (int angle = 0; angle < 720; angle++) {
            msi.append(angle == 360 ? "VERTICAL 360\n" : "").append(angle % 360);
            msi.append(angle > 10 && angle < 350 ? " 20\n" : " 0\n");
        }
        Files.writeString(folder.resolve("Panel.msi"), msi);
        String text = HEADINGS + AT_THE_BORDER;
        String plain = assess(text, "--format", "csv").rows().get(0)[5];
        CommandRun facingAway = assess(
                text,
                "--format",
                "csv",
                "--antennas",
                folder,
                "--default",
                "pattern=panel",
                "--default",
                "azimuth=200");
        assertThat(Double.parseDouble(facingAway.rows().get(0)[5]))
                .isCloseTo(Double.parseDouble(plain) - 20, within(0.011));
        assertThat(assess(text, "--antennas", folder, "--default", "pattern=c").err())
                .contains("c.csv: This is not an MSI");
    }

    @Test
    void agreesWithTheReferenceCellsOverTerrain() throws IOException {
        Path shared = Path.of(System.getProperty("borderwave.shared", "absent"));
        assumeTrue(Files.exists(shared.resolve("cells")));
        List<String> expected = Files.readAllLines(shared.resolve("cells/expected-terrain.csv"));
        List<String[]> rows = CommandRun.of(
                        "assess",
                        shared.resolve("cells/cells.csv"),
                        "--terrain",
                        shared.resolve("terrain"),
                        "--format",
                        "csv")
                .rows();
        assertThat(rows).hasSize(expected.size() - 1);
        for (int i = 0; i < rows.size(); i++) {
            String[] reference = expected.get(i + 1).split(",", -1);
            assertThat(rows.get(i)[0]).isEqualTo(reference[0]);
            assertThat(Double.parseDouble(rows.get(i)[5])).isCloseTo(Double.parseDouble(reference[2]), within(1.0));
        }
    }
}
