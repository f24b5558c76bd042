package org.borderwave.analysis;

import static org.borderwave.text.Formats.fixed;
import static org.borderwave.text.Formats.plain;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.borderwave.assessment.LineField;
import org.borderwave.assessment.LineSample;
import org.borderwave.assessment.PathProfile;
import org.borderwave.assessment.PathWorking;
import org.borderwave.pdf.PdfChart;
import org.borderwave.pdf.PdfColumn;
import org.borderwave.pdf.PdfReport;
import org.borderwave.rules.RuleSet;
import org.borderwave.station.Cell;
import org.jspecify.annotations.Nullable;

/** Each line's worst path in a calculation report: the inputs of P.1546, the terms of the sum, and the charts. */
record ReportPaths(PdfReport pdf, Cell cell, RuleSet rules, CellAnalysis analysis) {

    void write(List<LineField> lines) {
        lines.forEach(this::worstPath);
        if (!analysis.lines().isEmpty()) {
            pdf.newPage().heading("Field along each line");
            analysis.lines().forEach(this::alongLine);
        }
    }

    private String basis() {
        return analysis.caveat().isEmpty() ? "" : ", on today’s data and not the assessment’s";
    }

    private void worstPath(LineField line) {
        String name = CalculationReport.lineName(line.depthKm());
        PathWorking path = line.worst();
        if (path == null) {
            pdf.heading(name)
                    .paragraph("The field is at most " + plain(line.fieldDbuvM())
                            + " dBµV/m everywhere on this line, so it has no worst path.");
            return;
        }
        pdf.newPage()
                .heading(name + ": " + fixed(line.fieldDbuvM(), 2) + " dBµV/m")
                .paragraph("The worst point is " + fixed(path.point().latitudeDeg(), 6) + ", "
                        + fixed(path.point().longitudeDeg(), 6) + ": " + fixed(path.distanceKm(), 3)
                        + " km away on a bearing of " + fixed(path.bearingDeg(), 3) + "°, at an elevation of "
                        + fixed(path.elevationDeg(), 3) + "° from the antenna.");
        inputs(path);
        terms(line, path);
        analysis.lines().stream()
                .filter(drawn -> drawn.depthKm() == line.depthKm())
                .forEach(this::profile);
    }

    private void inputs(PathWorking path) {
        pdf.subheading("Inputs of P.1546")
                .table(
                        List.of(
                                PdfColumn.text("Input", 3),
                                PdfColumn.text("Column for “borderwave p1546”", 2),
                                PdfColumn.number("Value", 1)),
                        List.of(
                                List.of(
                                        "Frequency of the leading carrier",
                                        "frequency_mhz",
                                        plain(path.frequencyMhz())),
                                List.of("Percentage of time", "time_percent", plain(rules.timePercent())),
                                List.of("Length over land", "land_km", exact(path.landKm())),
                                List.of("Length over sea", "sea_km", exact(path.seaKm())),
                                List.of("Kind of sea", "sea_zone", "cold-sea"),
                                List.of("Effective transmitting height", "h1_m", exact(path.h1M())),
                                List.of(
                                        "Transmitting antenna above ground",
                                        "ha_m",
                                        plain(cell.antenna().heightM())),
                                List.of("Receiving antenna above ground", "h2_m", plain(rules.receiverHeightM())),
                                List.of("Surroundings of the receiver", "area", path.seaReceiver() ? "sea" : "rural"),
                                List.of("Clutter height at the receiver", "r2_m", "10"),
                                List.of("Clutter height at the transmitter", "r1_m", "none"),
                                List.of("Clearance angle at the receiver", "tca_deg", exact(path.tcaDeg())),
                                List.of("Clearance angle at the transmitter", "eff1_deg", exact(path.eff1Deg())),
                                List.of("Ground at the transmitter", "tx_ground_m", exact(path.txGroundM())),
                                List.of("Ground at the receiver", "rx_ground_m", exact(path.rxGroundM()))))
                .note("Leave a column empty for “none”."
                        + (cell.carriers().size() > 1 ? " Other carriers take this path at their own frequency." : ""));
    }

    private static String exact(@Nullable Double value) {
        return value == null ? "none" : plain(Math.rint(value * 1e6) / 1e6);
    }

    private void terms(LineField line, PathWorking path) {
        List<List<String>> rows = new ArrayList<>();
        path.terms().forEach(term -> rows.add(List.of(term.label(), term.source(), fixed(term.db(), 3))));
        rows.add(List.of("Field in 5 MHz (dBµV/m)", "Sum of the terms", fixed(line.fieldDbuvM(), 3)));
        pdf.subheading("Terms")
                .table(
                        List.of(PdfColumn.text("Term", 3), PdfColumn.text("Source", 2), PdfColumn.number("dB", 1)),
                        rows);
    }

    private void profile(LineAnalysis line) {
        PathProfile profile = line.profile();
        if (profile == null || !line.hasGround()) {
            pdf.note("No terrain is held along this path, so it has no profile.");
            return;
        }
        List<PdfChart.Point> ground = profile.points().stream()
                .map(point ->
                        new PdfChart.Point(point.distanceKm(), Objects.requireNonNullElse(point.groundM(), Double.NaN)))
                .toList();
        List<PdfChart.Point> ray = List.of(
                new PdfChart.Point(0, profile.transmitterM()),
                new PdfChart.Point(profile.distanceKm(), profile.receiverM()));
        pdf.chart(new PdfChart(
                "Distance along the worst path (km)" + basis(),
                "Above sea level (m)",
                List.of(new PdfChart.Series("Ground", ground), new PdfChart.Series("Antenna to receiver", ray)),
                null));
    }

    private void alongLine(LineAnalysis line) {
        List<PdfChart.Point> points = new ArrayList<>();
        for (LineSample sample : line.samples()) {
            if (sample.startsRun()) {
                points.add(new PdfChart.Point(sample.alongKm(), Double.NaN));
            }
            points.add(new PdfChart.Point(sample.alongKm(), sample.fieldDbuvM()));
        }
        PdfChart.Limit limit = line.limits().stream()
                .findFirst()
                .map(check -> new PdfChart.Limit("Limit " + plain(check.limitDbuvM()), check.limitDbuvM()))
                .orElse(null);
        pdf.chart(new PdfChart(
                "Distance along the line (km)" + basis(),
                "Field in 5 MHz (dBµV/m)",
                List.of(new PdfChart.Series(CalculationReport.lineName(line.depthKm()), points)),
                limit));
    }
}
