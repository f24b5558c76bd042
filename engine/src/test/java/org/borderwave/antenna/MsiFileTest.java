package org.borderwave.antenna;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import org.borderwave.sheet.BadFileException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MsiFileTest {
    /** Parabolic lobes, 66° and 10° wide, tilted down 4°, with 1 dB of loss at the peak. */
    private static String invented(int stepDeg) {
        StringBuilder text = new StringBuilder("NAME Invented é\nMAKE Nobody\nFREQUENCY 806\nGAIN 13.5 dBd\n");
        for (String plane : new String[] {"HORIZONTAL", "VERTICAL"}) {
            text.append(plane).append(' ').append(360 / stepDeg).append('\n');
            for (int angle = 0; angle < 360; angle += stepDeg) {
                double off = plane.startsWith("H")
                        ? Math.IEEEremainder(angle, 360) / 66
                        : Math.IEEEremainder(angle - 4, 360) / 10;
                text.append(String.format(Locale.ROOT, "%d %.2f\n", angle, 1 + Math.min(30, 12 * off * off)));
            }
        }
        return text.toString();
    }

    private static MsiFile read(String text) throws BadFileException {
        return MsiFile.read(text.getBytes(UTF_8), "panel.msi");
    }

    private static MsiFile shared(String name) throws IOException {
        Path file = Path.of(System.getProperty("borderwave.shared", "absent"), "antennas", name);
        assumeTrue(Files.exists(file));
        return MsiFile.read(Files.readAllBytes(file), name);
    }

    @Test
    void measuresThePattern() throws IOException {
        MsiFile file = read(invented(1));
        assertThat(file.name()).isEqualTo("Invented é");
        assertThat(file.maker()).isEqualTo("Nobody");
        assertThat(file.frequencyMhz()).isEqualTo(806);
        assertThat(file.gainDbi()).isEqualTo(15.65);
        assertThat(file.electricalTiltDeg()).isEqualTo(4);
        assertThat(file.horizontalBeamwidthDeg()).isEqualTo(66);
        assertThat(file.verticalBeamwidthDeg()).isEqualTo(10);
        assertThat(file.pattern().verticalLossDb()).hasSize(360).element(359).isEqualTo(3.0);
        assertThat(read(invented(2)).pattern().verticalLossDb().get(5)).isEqualTo(0.24);
    }

    @Test
    void readsTheSameHoweverItWasSaved() throws IOException {
        String text = invented(1);
        MsiFile clean = read(text);
        assertThat(MsiFile.read(text.replace("\n", "\r\n\r\n").getBytes(UTF_16), ""))
                .isEqualTo(clean);
        assertThat(read(text.replace('.', ',').replace(' ', '\t').replace("HORIZONTAL", "Horizontal")))
                .isEqualTo(clean);
        assertThat(read(text.replaceAll("(?m)^(\\d+) ", "$1 -")).pattern()).isEqualTo(clean.pattern());
        assertThat(read(text.replaceAll("(?m)^(\\S+) (.*)", "\"$1\";\"$2\""))).isEqualTo(clean);
        assertThat(read(text.replace("NAME Invented é\n", "")).name()).isEqualTo("panel");
    }

    @Test
    void namesWhatIsWrong() {
        String text = invented(1);
        assertThatThrownBy(() -> read(text.substring(0, text.indexOf("VERTICAL"))))
                .hasMessageContaining("no VERTICAL");
        assertThatThrownBy(() -> read(text.substring(0, text.lastIndexOf("359 "))))
                .hasMessageContaining("359 points");
        assertThatThrownBy(() -> read(text.replaceFirst("\n2 \\S+", "\n2 x"))).hasMessageStartingWith("Line 8:");
        assertThatThrownBy(() -> read(text.replaceFirst("\n2 ", "\n1 "))).hasMessageContaining("twice");
        assertThatThrownBy(() -> read(text + " ".repeat(MsiFile.MOST_BYTES))).hasMessageContaining("1 MB");
    }

    @Test
    void aMutatedFileGivesAValidPatternOrAMessage() {
        Random random = new Random(5);
        byte[] sound = invented(5).getBytes(UTF_8);
        for (int i = 0; i < 500; i++) {
            byte[] bytes = sound.clone();
            bytes[random.nextInt(bytes.length)] = (byte) "0123456789-.,eE \n\0x".charAt(random.nextInt(19));
            try {
                assertThat(MsiFile.read(bytes, "x").pattern().horizontalLossDb())
                        .hasSize(360)
                        .contains(0.0)
                        .allMatch(loss -> loss >= 0);
            } catch (BadFileException e) {
                assertThat(e.getMessage()).endsWith(".");
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "733359_0902_X_CO.msi, 16.65",
        "80010083_0824_X_CO.msi, 15",
        "80010465_0791_x_co.msi, 5.25",
        "80010664_0821_x_co_m45_02t.msi, 14.34",
        "B800A065-18-0E.pln, 15.75",
        "B800A065-18-4E.pln, 15.75",
        "LTE-L_1960MHz_P1.txt, 3.43",
        "SV460-SF2SNM_0890_00T.msi, 17.15"
    })
    void readsManufacturersFiles(String name, double gainDbi) throws IOException {
        MsiFile file = shared(name);
        assertThat(file.gainDbi()).isEqualTo(gainDbi);
        assertThat(file.pattern().horizontalLossDb()).hasSize(360).contains(0.0);
    }

    @Test
    void measuresWhatTheManufacturersState() throws IOException {
        MsiFile file = shared("B800A065-18-4E.pln");
        assertThat(file.horizontalBeamwidthDeg()).isCloseTo(65, within(4.0));
        assertThat(file.verticalBeamwidthDeg()).isCloseTo(11.2, within(1.0));
        assertThat(file.electricalTiltDeg()).isCloseTo(4, within(1.0));
        assertThatThrownBy(() -> shared("test-atoll.txt")).hasMessageContaining("Atoll");
        assertThatThrownBy(() -> shared("Huawei_AQU4519R1V06.txt")).hasMessageContaining("not an MSI");
    }
}
