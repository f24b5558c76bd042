package org.borderwave.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;

class PdfReportTest {
    private static final List<PdfColumn> COLUMNS = List.of(PdfColumn.text("Station", 3), PdfColumn.number("Field", 1));

    @Test
    void namesTheDocumentAndEmbedsItsFonts() throws IOException {
        byte[] bytes = PdfReport.portrait("Dún na nGall – report", "Footer").toBytes();
        try (PDDocument pdf = Loader.loadPDF(bytes)) {
            assertThat(pdf.getDocumentInformation().getTitle()).isEqualTo("Dún na nGall – report");
            assertThat(pdf.getDocumentCatalog().getLanguage()).isEqualTo("en-GB");
            var resources = pdf.getPage(0).getResources();
            assertThat(resources.getFontNames()).isNotEmpty();
            for (var name : resources.getFontNames()) {
                assertThat(resources.getFont(name).isEmbedded()).isTrue();
            }
        }
    }

    @Test
    void keepsSymbolsAndMarkupAsText() throws IOException {
        String symbols = "áéíóúÁÉÍÓÚ ŵ µ − ≥ ≤ 54°02′15″ § h₁ h₂ log₁₀ Δ ×";
        String markup = "<b>&amp;</b> ) Tj \\ (";
        var report = PdfReport.portrait("Title", "Footer")
                .heading(symbols)
                .paragraph(symbols)
                .facts(List.of(new PdfFact("Name", markup)));
        assertThat(pages(report).get(0)).contains(symbols + "\n" + symbols, "Name " + markup);
    }

    @Test
    void showsWhereACharacterCannotBePrinted() throws IOException {
        assertThat(pages(PdfReport.portrait("Title", "").paragraph("a漢b\0c\r\nd"))
                        .get(0))
                .contains("a�b�c\nd");
    }

    @Test
    void repeatsHeadingsAndNumbersPagesWithoutLosingARow() throws IOException {
        List<List<String>> rows =
                IntStream.range(0, 650).mapToObj(i -> List.of("Hill", "" + i)).toList();
        List<String> pages =
                pages(PdfReport.landscape("List", "As on 1 Mar 2012").table(COLUMNS, rows));
        assertThat(pages).hasSizeGreaterThan(10);
        for (int i = 0; i < pages.size(); i++) {
            assertThat(pages.get(i))
                    .containsOnlyOnce("Station Field")
                    .contains("As on 1 Mar 2012", "Page " + (i + 1) + " of " + pages.size());
        }
        assertThat(pages.stream().flatMap(String::lines).filter(line -> line.startsWith("Hill")))
                .containsExactlyElementsOf(
                        rows.stream().map(row -> String.join(" ", row)).toList());
    }

    @Test
    void carriesAValueLongerThanAPageOver() throws IOException {
        var report = PdfReport.portrait("Title", "").facts(List.of(new PdfFact("Text", "line\n".repeat(200))));
        assertThat(String.join("", pages(report)).split("line", -1)).hasSize(201);
    }

    @Test
    void showsTheHeadingsOfAnEmptyTableAndRefusesARaggedOne() throws IOException {
        var report = PdfReport.portrait("Title", "").facts(List.of()).table(COLUMNS, List.of());
        assertThat(pages(report).get(0)).contains("Station Field");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> PdfReport.portrait("Title", "").table(COLUMNS, List.of(List.of("one"))));
    }

    @Test
    void fitsAChartsAxesToItsPointsAndItsLimit() throws IOException {
        var points = List.of(new PdfChart.Point(0, -8), new PdfChart.Point(5, Double.NaN), new PdfChart.Point(12, 31));
        var chart = new PdfChart(
                "Distance (km)",
                "Field",
                List.of(new PdfChart.Series("Border", points), new PdfChart.Series("Empty", List.of())),
                new PdfChart.Limit("Limit", 55));
        assertThat(pages(PdfReport.portrait("Title", "").chart(chart)).get(0))
                .contains("Distance (km)", "Border", "Limit", "−10", "60", "0 2 4 6 8 10 12");
    }

    private static List<String> pages(PdfReport report) throws IOException {
        try (PDDocument pdf = Loader.loadPDF(report.toBytes())) {
            var stripper = new PDFTextStripper();
            var pages = new ArrayList<String>();
            for (int page = 1; page <= pdf.getNumberOfPages(); page++) {
                stripper.setStartPage(page);
                stripper.setEndPage(page);
                pages.add(stripper.getText(pdf).replaceAll(" +\\R", "\n"));
            }
            return pages;
        }
    }
}
