package org.borderwave.analysis;

import static org.borderwave.text.Formats.fixed;
import static org.borderwave.text.Formats.plain;

import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import org.borderwave.assessment.Assessment;
import org.borderwave.assessment.LimitCheck;
import org.borderwave.assessment.Provenance;
import org.borderwave.assessment.StoredAssessment;
import org.borderwave.assessment.Verdict;
import org.borderwave.pdf.PdfColumn;
import org.borderwave.pdf.PdfFact;
import org.borderwave.pdf.PdfReport;
import org.borderwave.rules.LimitRow;
import org.borderwave.rules.RuleSet;
import org.borderwave.station.Antenna;
import org.borderwave.station.Cell;
import org.borderwave.station.Site;
import org.borderwave.text.Formats;
import org.jspecify.annotations.Nullable;

/** One stored assessment as a PDF, with all that is needed to repeat it. It names no user. */
final class CalculationReport {
    private final StoredAssessment stored;
    private final CellAnalysis analysis;
    private final Assessment result;
    private final Cell cell;
    private final RuleSet rules;
    private final PdfReport pdf;

    CalculationReport(StoredAssessment stored, CellAnalysis analysis, Instant now) {
        this.stored = stored;
        this.analysis = analysis;
        result = stored.result();
        cell = stored.revision().parameters();
        rules = stored.ruleSet().rules();
        pdf = PdfReport.portrait(
                "Calculation report: " + stored.revision().title(),
                "Borderwave. Revision " + stored.revision().number() + " of the cell, printed " + Formats.time(now));
    }

    ReportFile write() {
        verdict();
        station();
        provenance();
        rules();
        new ReportPaths(pdf, cell, rules, analysis).write(result.lines());
        ReportPattern.write(pdf, cell.antenna());
        return new ReportFile("calculation " + cell.site().name() + " " + cell.sector(), pdf.toBytes());
    }

    static String lineName(int depthKm) {
        return depthKm == 0 ? "Coast or border" : depthKm + " km inside";
    }

    static String given(@Nullable Double value, String unit) {
        return value == null ? "not given" : plain(value) + unit;
    }

    private void verdict() {
        Verdict verdict = result.verdict();
        pdf.lead(verdict.sentence() + ".");
        if (verdict.provisional()) {
            pdf.paragraph("Provisional: the station or a worst point lacked terrain, which paragraph 5 of the MoU"
                    + " requires. With terrain the field can be over 10 dB higher.");
        }
        if (!analysis.caveat().isEmpty()) {
            pdf.paragraph(analysis.caveat());
        }
        if (!verdict.checks().isEmpty()) {
            pdf.table(
                    List.of(
                            PdfColumn.text("Limits", 5),
                            PdfColumn.number("Line", 2),
                            PdfColumn.number("Field (dBµV/m)", 2),
                            PdfColumn.number("Limit (dBµV/m)", 2),
                            PdfColumn.number("Margin (dB)", 2)),
                    verdict.checks().stream().map(CalculationReport::row).toList());
        }
        result.notes().forEach(pdf::note);
    }

    private static List<String> row(LimitCheck check) {
        return List.of(
                limitsName(check.paragraph(), check.lteBothSides()) + (check.decidingRow() ? " (deciding)" : ""),
                lineName(check.depthKm()),
                (check.atFloor() ? "at most " : "") + fixed(check.fieldDbuvM(), 2),
                plain(check.limitDbuvM()),
                (check.atFloor() ? "at least " : "") + Formats.signed(check.marginDb(), 2));
    }

    private static String limitsName(String paragraph, boolean lteBothSides) {
        return "Paragraph " + paragraph + (lteBothSides ? ", LTE on both sides" : "");
    }

    private void station() {
        Site site = cell.site();
        Antenna antenna = cell.antenna();
        String ground = site.groundM() != null
                ? plain(site.groundM()) + " m, as declared"
                : stored.siteGroundM() == null ? "not known" : fixed(stored.siteGroundM(), 2) + " m, from the terrain";
        pdf.heading("Station")
                .facts(List.of(
                        new PdfFact(
                                "Assessed",
                                "From " + site.country().nameInSentence() + " towards "
                                        + site.country().neighbour().nameInSentence()),
                        new PdfFact(
                                "Latitude, longitude",
                                plain(site.position().latitudeDeg()) + ", "
                                        + plain(site.position().longitudeDeg()) + " (WGS 84)"),
                        new PdfFact("Ground above sea level", ground),
                        new PdfFact("Antenna above ground", plain(antenna.heightM()) + " m"),
                        new PdfFact("Azimuth", given(antenna.azimuthDeg(), "° from true north")),
                        new PdfFact("Tilt", given(antenna.tiltDeg(), "°, positive downward")),
                        new PdfFact("Polarisation", antenna.polarisation().label()),
                        new PdfFact(
                                "Antenna reference",
                                antenna.reference().isEmpty() ? "not given" : antenna.reference())))
                .table(
                        List.of(
                                PdfColumn.text("Carrier", 1),
                                PdfColumn.number("Centre (MHz)", 1),
                                PdfColumn.number("Bandwidth (MHz)", 1),
                                PdfColumn.number("E.i.r.p. (dBm)", 1)),
                        cell.carriers().stream()
                                .map(carrier -> List.of(
                                        carrier.technology() + " " + carrier.duplex(),
                                        plain(carrier.centreMhz()),
                                        plain(carrier.bandwidthMhz()),
                                        plain(carrier.eirpDbm())))
                                .toList());
    }

    private void rules() {
        pdf.heading("Rules")
                .paragraph("The " + rules.name() + ", applied from "
                        + Formats.date(stored.ruleSet().effectiveFrom()) + ". Fields are predicted for "
                        + plain(rules.timePercent()) + " % of the time, " + plain(rules.receiverHeightM())
                        + " m above the ground. A cell is exempt when it meets every limit of one row that is open to"
                        + " it. " + (stored.lteNeighbours() ? "Every" : "Not every")
                        + " licence that this cell faces was recorded as LTE.")
                .table(
                        List.of(
                                PdfColumn.text("Row", 1),
                                PdfColumn.text("Carriers wholly within", 1),
                                PdfColumn.text("Limits (dBµV/m in 5 MHz)", 1.2)),
                        rules.rows().stream().map(CalculationReport::row).toList())
                .paragraph("The result for a line is the highest field at points at most 100 m apart along it. A"
                        + " carrier’s field is that of Recommendation ITU-R P.1546 for 1 kW e.r.p., plus its e.i.r.p."
                        + " less 62.15 dBm, less the antenna’s loss towards the point. Each carrier’s power is spread"
                        + " evenly over its bandwidth, and the powers in the worst 5 MHz are added. The portal’s"
                        + " method page gives the rest.");
    }

    private static List<String> row(LimitRow row) {
        return List.of(
                limitsName(row.paragraph(), row.needsLteBothSides()),
                row.duplex() + ", " + row.bands().stream().map(String::valueOf).collect(Collectors.joining(" or ")),
                row.limitsByDepth().entrySet().stream()
                        .map(limit -> lineName(limit.getKey()) + ": " + plain(limit.getValue()))
                        .collect(Collectors.joining("; ")));
    }

    private void provenance() {
        Provenance made = result.provenance();
        pdf.heading("Provenance")
                .facts(List.of(
                        new PdfFact("Assessed on", Formats.time(stored.assessedAt())),
                        new PdfFact("Engine", "Borderwave " + made.engineVersion()),
                        new PdfFact("Boundaries", made.boundaries() + " (© OpenStreetMap contributors, ODbL)"),
                        new PdfFact("Terrain and its checksum", made.terrain())));
    }
}
