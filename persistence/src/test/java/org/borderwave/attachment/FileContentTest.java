package org.borderwave.attachment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.EnumSet;
import java.util.Set;
import org.borderwave.problem.Rejected;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FileContentTest {
    private static final Set<FileType> ONLY_PDF = Set.of(FileType.PDF);
    private static final String PDF = "%PDF-1.7\n1 0 obj\nendobj\n%%EOF\n";

    @ParameterizedTest
    @ValueSource(strings = {PDF, "\r\n" + PDF, "\ufeff" + PDF, PDF + "\0\0\0"})
    void aPdfIsKnownByItsContentWhateverItsName(String content) {
        assertThat(file("scan.html", content).typeAmong(ONLY_PDF)).isEqualTo(FileType.PDF);
        assertThat(FileType.PDF.named("scan.html")).isEqualTo("scan.html.pdf");
        assertThat(FileType.PDF.named("scan.PDF")).isEqualTo("scan.PDF");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "<html>" + PDF, "%PDF-1.7\ncut short", "PK\3\4"})
    void anythingElseIsRefusedWhateverItsName(String content) {
        assertThatThrownBy(() -> file("signed.pdf", content).typeAmong(ONLY_PDF))
                .isInstanceOf(Rejected.class);
    }

    @Test
    void textNeedsItsEndingAndNoBinaryContent() {
        Set<FileType> all = EnumSet.allOf(FileType.class);
        assertThat(file("drive.CSV", "a,b").typeAmong(all)).isEqualTo(FileType.CSV);
        assertThat(file("drive.log", "a,b").typeAmong(all)).isEqualTo(FileType.TEXT);
        assertThatThrownBy(() -> file("page.html", "<p>").typeAmong(all)).isInstanceOf(Rejected.class);
        assertThatThrownBy(() -> file("drive.csv", "MZ\0").typeAmong(all)).isInstanceOf(Rejected.class);
    }

    @Test
    void twentyMegabytesIsTheMost() {
        FileContent.requireSize(20_971_520);
        assertThatThrownBy(() -> FileContent.requireSize(20_971_521)).hasMessageContaining("20 MB");
    }

    @Test
    void aNameLosesItsPathAndWhatCouldBreakAHeader() {
        assertThat(file("C:\\scans\\Dún Laoghaire.pdf", PDF).name()).isEqualTo("Dún Laoghaire.pdf");
        assertThat(file("../../a\"\r\nb\u202e.pdf", PDF).name()).isEqualTo("a___b_.pdf");
        assertThat(file("..", PDF).name()).isEqualTo("file");
        assertThat(file("x".repeat(500) + ".pdf", PDF).name()).hasSize(120).endsWith(".pdf");
    }

    private static FileContent file(String name, String content) {
        return new FileContent(name, content.getBytes(StandardCharsets.UTF_8));
    }
}
