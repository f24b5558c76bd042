package org.borderwave.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Locale;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.borderwave.propagation.P1546;
import org.borderwave.propagation.RadioPath;
import org.borderwave.propagation.SeaZone;
import org.borderwave.propagation.Surroundings;

/** Reads a calculation report as its recipient would. */
final class Reports {
    private Reports() {}

    /** With each run of white space as one space. */
    static String text(byte[] pdf) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            return new PDFTextStripper().getText(document).replaceAll("\\s+", " ");
        }
    }

    /** The field of the first worst path of a cell with one carrier of 10 MHz, from the printed figures alone. */
    static double repeat(String text, double eirpDbm) {
        var path = new RadioPath(
                number(text, "frequency_mhz"),
                number(text, "time_percent"),
                number(text, "land_km"),
                number(text, "sea_km"),
                SeaZone.COLD_SEA,
                number(text, "h1_m"),
                number(text, "ha_m"),
                number(text, "h2_m"),
                Surroundings.valueOf(after(text, " area").toUpperCase(Locale.ROOT)),
                number(text, "r2_m"),
                number(text, "r1_m"),
                number(text, "tca_deg"),
                number(text, "eff1_deg"),
                number(text, "tx_ground_m"),
                number(text, "rx_ground_m"));
        double antennaDb = number(text, "azimuth and tilt MoU paragraph 5");
        return P1546.fieldDbuvM(path) + eirpDbm - 62.15 + antennaDb - 10 * Math.log10(2);
    }

    private static Double number(String text, String label) {
        String value = after(text, label);
        return value.equals("none") ? null : Double.valueOf(value.replace('−', '-'));
    }

    private static String after(String text, String label) {
        assertThat(text).contains(label + " ");
        return text.substring(text.indexOf(label + " ") + label.length() + 1).split(" ", 2)[0];
    }
}
