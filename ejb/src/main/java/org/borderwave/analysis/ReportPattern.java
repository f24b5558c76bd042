package org.borderwave.analysis;

import static org.borderwave.text.Formats.plain;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.borderwave.antenna.Beamwidths;
import org.borderwave.antenna.HcmCodes;
import org.borderwave.antenna.MeasuredPattern;
import org.borderwave.pdf.PdfColumn;
import org.borderwave.pdf.PdfReport;
import org.borderwave.station.Antenna;

/** The antenna's pattern in a calculation report, in full. */
final class ReportPattern {
    private static final int DEGREES_A_ROW = 18;

    private ReportPattern() {}

    static void write(PdfReport pdf, Antenna antenna) {
        if (antenna.pattern() instanceof MeasuredPattern) {
            pdf.newPage();
        }
        pdf.heading("Antenna pattern");
        if (antenna.pattern() instanceof Beamwidths widths) {
            pdf.paragraph("Horizontal beamwidth: " + CalculationReport.given(widths.horizontalDeg(), "°")
                    + ". Vertical beamwidth: " + CalculationReport.given(widths.verticalDeg(), "°")
                    + ". With nnn standing for half the beamwidth, unrounded, the horizontal shape is the HCM"
                    + " Agreement’s nnnEA05 up to 130°, nnnEC05 up to 192°, and otherwise none. The vertical shape is"
                    + " nnnTA10, and the tilt is electrical.");
        } else if (antenna.pattern() instanceof HcmCodes codes) {
            pdf.paragraph("HCM codes " + codes.horizontal() + " (horizontal) and " + codes.vertical()
                    + " (vertical), combined with the tilt as the HCM Agreement prescribes.");
        } else if (antenna.pattern() instanceof MeasuredPattern measured) {
            pdf.paragraph("The manufacturer’s pattern “" + measured.name() + "”. The tilt is mechanical: the direction"
                    + " is turned into the antenna’s frame, and the two planes’ losses, interpolated between whole"
                    + " degrees, are added up to at most 40 dB. Add a column’s heading to a row’s for the angle.");
            plane(pdf, "Horizontal loss (dB), clockwise from the azimuth", measured.horizontalLossDb());
            plane(pdf, "Vertical loss (dB), downward from the horizontal", measured.verticalLossDb());
        }
    }

    private static void plane(PdfReport pdf, String title, List<Double> lossesDb) {
        List<PdfColumn> columns = new ArrayList<>(List.of(PdfColumn.text("Angle", 1)));
        IntStream.range(0, DEGREES_A_ROW).forEach(step -> columns.add(PdfColumn.number("+" + step + "°", 1)));
        List<List<String>> rows = new ArrayList<>();
        for (int first = 0; first < lossesDb.size(); first += DEGREES_A_ROW) {
            List<String> row = new ArrayList<>(List.of(first + "°"));
            // Shifting a plane to a least loss of 0 leaves binary noise in the last digits.
            lossesDb.subList(first, first + DEGREES_A_ROW).forEach(loss -> row.add(plain(Math.rint(loss * 1e3) / 1e3)));
            rows.add(row);
        }
        pdf.subheading(title).table(columns, rows);
    }
}
