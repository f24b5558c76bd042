package org.borderwave.offline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConvertCommandTest {
    private static final String INVENTED = """
            name,sector,country,latitude,longitude,height_m,frequency_mhz,bandwidth_mhz,eirp_dbm,azimuth_deg,beamwidth_deg,tilt_deg,pci
            Cnoc Mór,A,IRL,54.25,-6.975,25,806,10,59,30,66,4,42
            Cnoc Mór,A,IRL,54.25,-6.975,25,793.5,5,56,30,66,4,43
            =Other,B,IRL,54.25,-6.95,20,806,10,50,200,90,2,
            """;

    @TempDir
    Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "in", ".dat"), text);
    }

    private String annex() throws IOException {
        return CommandRun.of("convert", file(INVENTED), "--to", "hcm").out();
    }

    @Test
    void writesARequestWithItsNotesApart() throws IOException {
        CommandRun run =
                CommandRun.of("convert", file(INVENTED), "--to", "hcm", "--date", "2026-03-09", "--first-process", 17);
        assertThat(run.status()).isZero();
        assertThat(run.out()).hasSize(4 * 219).contains("IRL260000170122").endsWith("B09032026        IRL260000180111");
        assertThat(run.err()).contains("“Cnoc Mór” is written as “Cnoc Mor”", "M_IRL_G_N_20260309_000001.txt");
    }

    @Test
    void assessesAnnex2aAsItDoesTheSameStationsInCsv() throws IOException {
        CommandRun direct = CommandRun.of("assess", file(INVENTED), "--format", "csv");
        CommandRun converted = CommandRun.of("assess", file(annex()), "--format", "csv");
        assertThat(converted.rows()).hasSize(2);
        for (int row = 0; row < 2; row++) {
            for (int column = 1; column < 8; column++) {
                assertThat(converted.rows().get(row)[column])
                        .isEqualTo(direct.rows().get(row)[column]);
            }
        }
    }

    @Test
    void goesToCsvAndBackUnchanged() throws IOException {
        String annex = annex();
        String csv = CommandRun.of("convert", file(annex), "--to", "csv").out();
        assertThat(csv).contains("Cnoc Mor,A,IRL,54.25,-6.975,,25,793.5,5,56,30,4,LTE,FDD,43,", "\n'=Other");
        String plain = CommandRun.of("convert", file(csv), "--to", "csv").out();
        assertThat(plain).startsWith("name,");
        assertThat(CommandRun.of("convert", file(plain), "--to", "hcm").out()).isEqualTo(annex);
    }

    @Test
    void tellsAnotherBandApartFromAFault() throws IOException {
        Path otherBand = file(annex().replace(" 806.0", "1850.0").replace(" 793.5", "1850.0"));
        CommandRun assessed = CommandRun.of("assess", otherBand);
        assertThat(assessed.status()).isEqualTo(2);
        assertThat(assessed.err()).contains("readable Annex 2A, but its stations are outside 790–862 MHz");
        assertThat(CommandRun.of("convert", otherBand, "--to", "csv").rows()).hasSize(3);

        CommandRun faulty = CommandRun.of("convert", file(annex().replace("  26.0I", "  2x.0I")), "--to", "csv");
        assertThat(faulty.status()).isEqualTo(2);
        assertThat(faulty.out()).isEmpty();
        assertThat(faulty.err()).contains("\nRecord 2, 8B1 (radiated power) “2x.0”: This is not a number.");
    }

    @Test
    void keepsRowNumbersWhenRecordsAreLeftOut() throws IOException {
        String mixed = annex().replace(" 793.5", "1850.0").replace("006W5700", "006E5700");
        assertThat(CommandRun.of("assess", file(mixed)).err()).contains("1 of its 3 records", "Row 4, latitude");
    }

    @Test
    void refusesNumbersAndDatesThatTheFormatCannotHold() throws IOException {
        for (String option : new String[] {"--first-process=999999", "--file-number=0", "--date=+12026-01-01"}) {
            CommandRun run = CommandRun.of("convert", file(INVENTED), "--to", "hcm", option);
            assertThat(run.status()).isEqualTo(2);
            assertThat(run.err()).contains(option.substring(0, option.indexOf('=')));
        }
    }
}
