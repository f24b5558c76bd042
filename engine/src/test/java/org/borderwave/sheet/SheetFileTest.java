package org.borderwave.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SheetFileTest {
    private static final List<String> AWKWARD = List.of(
            "=1+1", "+353", "-x", "@a", "'=b", "''-c", "'plain", "a,\"b\"\nc", "Dún <&>", "_x0041_", "=\"007\"");

    private static List<List<String>> rows(byte[] bytes) throws IOException {
        List<List<String>> rows = new ArrayList<>();
        SheetFile.open(bytes).scan(0, row -> rows.add(row.values()));
        return rows;
    }

    private static byte[] workbook(String sheetData) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        String[] parts = {
            "xl/workbook.xml",
            "<workbook xmlns:r='r'><sheet name='Old' state='hidden' r:id='b'/><sheet name='A' r:id='a'/></workbook>",
            "xl/_rels/workbook.xml.rels",
            "<R><Relationship Id='a' Type='/worksheet' Target='/xl/a.xml'/>"
                    + "<Relationship Id='b' Type='/worksheet' Target='b.xml'/>"
                    + "<Relationship Id='s' Type='/sharedStrings' Target='s.xml'/></R>",
            "xl/s.xml",
            "<sst><si><r><t>Dún </t></r><r><t>Dealgan</t></r><rPh><t>sound</t></rPh></si></sst>",
            "xl/a.xml",
            sheetData
        };
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (int i = 0; i < parts.length; i += 2) {
                zip.putNextEntry(new ZipEntry(parts[i]));
                zip.write(parts[i + 1].getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    @ParameterizedTest
    @EnumSource
    void textAndNumbersComeBackAsWritten(SheetFormat format) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        SheetWriter.write(format, out, AWKWARD, List.of(Arrays.asList(-7.5, null, 3, 1e-7, 20.0)));
        assertThat(rows(out.toByteArray())).containsExactly(AWKWARD, List.of("-7.5", "", "3", "0.0000001", "20"));
    }

    @Test
    void csvGuardsTextButNotNegativeNumbers() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        SheetWriter.write(SheetFormat.CSV, out, List.of("=A1", " @b", "\t-c"), List.of(List.of(-1.5, "-1.5", "x")));
        assertThat(out.toString(UTF_8)).isEqualTo("\uFEFF'=A1,' @b,'\t-c\r\n-1.5,'-1.5,x\r\n");
    }

    @Test
    void readsCellsAsExcelStoresThem() throws IOException {
        assertThat(rows(workbook("<w><row r='3'><c r='A3' t='s'><v>0</v></c><c r='C3'><v>1.1000000000000001</v></c>"
                        + "<c><f>1+1</f><v>2</v></c><c><f>A1</f></c></row></w>")))
                .containsExactly(List.of("Dún Dealgan", "", "1.1", "2", "#formula without a saved result"));
    }

    @Test
    void oneLegacyByteDoesNotGarbleTheRest() throws IOException {
        byte[] bytes = "Dún,caf?".getBytes(UTF_8);
        bytes[bytes.length - 1] = (byte) 0xE9;
        assertThat(rows(bytes)).containsExactly(List.of("Dún", "café"));
    }

    @Test
    void keepsEmptyTabbedFieldsAndMarksOfSeconds() throws IOException {
        assertThat(rows("a\t\t\"b\"\t\t54°30'36\"N\t \"c\td\" \n".getBytes(UTF_8)))
                .containsExactly(List.of("a", "", "b", "", "54°30'36\"N", "c\td"));
    }

    @Test
    void refusesAWorkbookThatExpandsEnormouslyEvenIfItSaysOtherwise() throws IOException {
        byte[] bomb = workbook("<w>" + "<row/>".repeat(3_000_000) + "</w>");
        refuses(bomb, "expands to 17 MB");
        ByteBuffer zip = ByteBuffer.wrap(bomb).order(ByteOrder.LITTLE_ENDIAN);
        int lastEntry = bomb.length - 22 - 46 - "xl/a.xml".length();
        refuses(zip.putInt(lastEntry + 24, 1000).array(), "damaged");
    }

    @Test
    void refusesWhatItCannotReadWithTheReason() throws IOException {
        refuses(new byte[SheetFile.MOST_BYTES + 1], "50 MB");
        refuses(new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0}, ".xls");
        refuses("<html><table>".getBytes(UTF_8), "HTML");
        refuses("a,b\n1,\"2\n3,4\n".getBytes(UTF_8), "Row 2");
        refuses("a,b,c\n1,2,3\n4,5".getBytes(UTF_8), "middle of row 3");
        refuses(Arrays.copyOf(workbook("<w/>"), 200), "damaged");
        refuses(workbook("<w><row><c r='ZZZZZZZ1'><v>1</v></c></row></w>"), "1,000 columns");
        refuses(workbook("<w a='" + "x".repeat(2 << 20) + "'/>"), "damaged");
        refuses(workbook("<!DOCTYPE w [<!ENTITY e 'x'>]><w><row><c><v>&e;</v></c></row></w>"), "damaged");
    }

    private static void refuses(byte[] bytes, String cause) {
        assertThatThrownBy(() -> rows(bytes))
                .isInstanceOf(BadFileException.class)
                .hasMessageContaining(cause);
    }
}
