package org.borderwave.offline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class P1546CommandTest {
    private static final String HEADINGS = "case,frequency_mhz,time_percent,land_km,sea_km,sea_zone,h1_m,ha_m,h2_m,"
            + "area,r2_m,r1_m,tca_deg,eff1_deg,tx_ground_m,rx_ground_m\n";
    private static final String PATH = "1,798.5,10,8.327,0.996,cold-sea,17.2,33.5,3,rural,10,,-1.05,3.25,273.0,243.0\n";
    /** From Py1546, a port of the ITU's reference implementation. */
    private static final String RESULT = "case,field_dbuv_m\n1,45.176271\n";

    @TempDir
    Path folder;

    private CommandRun run(String text) throws IOException {
        return CommandRun.of("p1546", Files.writeString(folder.resolve("paths.csv"), text));
    }

    @Test
    void printsSixDecimalsAndIgnoresAnExpectedField() throws IOException {
        assertThat(run(HEADINGS + PATH)).isEqualTo(new CommandRun(0, RESULT, ""));
        assertThat(run(HEADINGS.replace("\n", ",field_dbuv_m\n") + PATH.replace("\n", ",99\n"))
                        .out())
                .isEqualTo(RESULT);
        assertThat(run("\uFEFFPaths\n\n" + (HEADINGS + PATH).replace(',', ';').replace('.', ','))
                        .out())
                .isEqualTo(RESULT);
    }

    @Test
    void namesEveryFaultyRowAndPrintsNothing() throws IOException {
        CommandRun run = run(HEADINGS
                + PATH
                + PATH.replace("17.2", "high")
                + PATH.replace("rural", "moor")
                + PATH.replace("798.5", "5"));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("Row 3: h1_m “high”", "Row 4: area", "dense-urban", "Row 5: The frequency");
    }

    @Test
    void refusesAFileOfSomethingElse() throws IOException {
        assertThat(run(HEADINGS.replace("ha_m", "hb_m") + PATH).err()).contains("lacks the headings ha_m");
        assertThat(run(HEADINGS).err()).contains("no rows");
        assertThat(run("").status()).isEqualTo(2);
        assertThat(CommandRun.of("p1546", folder.resolve("absent")).err()).contains("no such file");
    }
}
