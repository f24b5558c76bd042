package org.borderwave.stationimport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.borderwave.harness.Pages.awaitMaps;
import static org.borderwave.harness.Pages.button;
import static org.borderwave.harness.Pages.field;
import static org.borderwave.harness.Pages.follow;
import static org.borderwave.harness.Pages.overflow;
import static org.borderwave.harness.Pages.submit;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import com.microsoft.playwright.options.SelectOption;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.borderwave.assessment.AssessmentWorkers;
import org.borderwave.harness.PortalTest;
import org.borderwave.station.TestStations;
import org.junit.jupiter.api.Test;

class FileToMapIT extends PortalTest {
    @Test
    void aPlannersFileBecomesVerdictsOnTheMap() throws IOException {
        String name = TestStations.uniqueName();
        String content = """
                Invented network plan
                Site;Sector;Lat;Long;Zed;Frequency (MHz);Bandwidth (MHz);Power;Azimuth;HBW
                NAME Leifear;1;54,838;-7,495;30;806;10;60;110;65
                NAME <b>Mala</b>;1;52,139;-8,651;30;FREQUENCY;10;60;110;65
                """.replace("NAME", name);
        Page page = browser("ie2", "/imports/index.xhtml");
        assertThat(Files.readString(download(page, "Download the CSV template")))
                .contains("Invented example");
        look(page, "import-upload");

        upload(page, content.replace("FREQUENCY", "796").getBytes(StandardCharsets.UTF_8));
        look(page, "import-questions");
        field(page, "Zed").selectOption("HEIGHT");
        page.locator("select[id$=':choice']").selectOption(new SelectOption().setIndex(1));
        submit(page, "Apply and preview", "read again");
        screenshot(page, "import-faults");
        assertThat(Files.readString(download(page, "Download the faults"))).contains("4,Fault,Frequency (MHz),796 MHz");

        follow(page, "Upload a corrected file");
        upload(page, content.replace("FREQUENCY", "806").getBytes(StandardCharsets.UTF_8));
        look(page, "import-preview");
        AssessmentWorkers workers = as("ie2").service(AssessmentWorkers.class);
        workers.stop();
        try {
            submit(page, "Import these cells", "Imported 2 new cells");
            look(page, "import-progress");
        } finally {
            workers.start();
        }
        page.getByText("Finished: 2 of 2 cells assessed; 1 over the limit.").waitFor();
        screenshot(page, "import-finished");

        page.navigate("/stations/index.xhtml?q=" + name.replace(' ', '+'));
        page.getByText("2 cells at 2 stations").waitFor();
        awaitMaps(page);
        look(page, "network");
        assertThat(Files.readString(download(page, "Export GeoJSON")))
                .contains("-7.495", "\"Coordination required\"", "\"Within limits\"");
        assertThat(Files.readString(download(page, "Export KML"))).contains("<Placemark>", "-8.651,52.139");
        for (String format : List.of("CSV", "XLSX")) {
            ImportView back = TestFiles.upload(as("ie2"), Files.readAllBytes(download(page, "Export " + format)));
            assertThat(back.preview().summary()).isEqualTo("0 new cells, 0 changed and 2 unchanged");
        }

        page.getByLabel("Standing", new Page.GetByLabelOptions().setExact(true)).selectOption("COORDINATION_REQUIRED");
        button(page, "Filter").click();
        page.getByText("1 cell at 1 station").waitFor();
        // The map is centred on its only station.
        page.locator(".map").click();
        page.waitForURL("**/stations/view.xhtml?id=*");
        assertThat(page.locator("h1").innerText()).isEqualTo(name + " Leifear");
    }

    @Test
    void aRegulatorIsToldWhatIsMissingOrWrongWithAnUpload() {
        Page page = browser("comreg", "/imports/index.xhtml");
        button(page, "Upload and preview").click();
        page.getByText("Choose the licensee whose stations these are.").waitFor();

        field(page, "Licensee").selectOption(new SelectOption().setIndex(1));
        field(page, "Station file").setInputFiles(new FilePayload("empty.csv", "text/csv", TestFiles.file()));
        button(page, "Upload and preview").click();

        page.getByText("The file has headings but no rows of stations.").waitFor();
        screenshot(page, "import-refused");
        assertThat(as("comreg").get("/assessments/index.xhtml?q=invented-").body())
                .contains("Import of invented-south.csv")
                .doesNotContain("invented-east.csv");
    }

    private static void upload(Page page, byte[] content) {
        field(page, "Station file").setInputFiles(new FilePayload("líonra.csv", "text/csv", content));
        submit(page, "Upload and preview", "uploaded");
        assertThat(page.locator("h1").innerText()).isEqualTo("líonra.csv");
    }

    private static Path download(Page page, String name) {
        return page.waitForDownload(() -> button(page, name).click()).path();
    }

    private static void look(Page page, String name) {
        screenshot(page, name);
        assertAccessible(page);
        page.setViewportSize(360, 740);
        assertThat(overflow(page)).as("pixels by which %s is too wide", name).isZero();
        page.setViewportSize(1366, 800);
    }
}
