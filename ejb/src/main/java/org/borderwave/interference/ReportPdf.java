package org.borderwave.interference;

import java.time.Instant;
import java.util.List;
import org.borderwave.attachment.AttachmentView;
import org.borderwave.discussion.CommentView;
import org.borderwave.pdf.PdfColumn;
import org.borderwave.pdf.PdfFact;
import org.borderwave.pdf.PdfReport;
import org.borderwave.territory.Position;
import org.borderwave.text.Formats;

/** A report with the details of what was exchanged, as MoU 7.4 has it sent to both regulators. */
final class ReportPdf {
    private ReportPdf() {}

    static byte[] of(ReportView view, Instant now) {
        ReportRow row = view.row();
        Incident incident = row.incident();
        PdfReport pdf = PdfReport.portrait(
                        "Interference report " + row.reference(),
                        "Ireland–UK MoU on 790–862 MHz, paragraph 7.4. As it stood on " + Formats.time(now) + ".")
                .lead(row.status() + ": " + incident.summary())
                .facts(facts(row))
                .paragraph(incident.description())
                .note("Times are those of Ireland and the UK.");
        if (!view.resolution().isEmpty()) {
            pdf.heading(view.open() ? "Proposed resolution" : "Agreed resolution")
                    .paragraph(view.resolution())
                    .note("Proposed by " + view.resolutionBy() + ".");
        }
        measurements(pdf, view.measurements());
        thread(pdf, "Information exchanged", view.comments());
        thread(pdf, "Advice from the regulators", view.advice());
        if (!view.files().isEmpty()) {
            pdf.heading("Attached files");
            for (AttachmentView file : view.files()) {
                pdf.paragraph(file.name() + ", " + file.size() + ", from " + file.organisation())
                        .note("SHA-256 " + file.sha256());
            }
        }
        return pdf.heading("History")
                .table(
                        List.of(PdfColumn.text("When", 1), PdfColumn.text("What", 3.5)),
                        view.timeline().stream()
                                .map(step -> List.of(Formats.time(step.at()), step.description()))
                                .toList())
                .toBytes();
    }

    private static List<PdfFact> facts(ReportRow row) {
        Incident incident = row.incident();
        Position at = incident.position();
        return List.of(
                new PdfFact("Reported by", row.reporter().name() + ", " + Formats.time(row.reportedAt())),
                new PdfFact("Sent to", row.addresseeNames()),
                new PdfFact("Place", incident.place()),
                new PdfFact(
                        "Position (WGS 84)",
                        Formats.fixed(at.latitudeDeg(), 5) + ", " + Formats.fixed(at.longitudeDeg(), 5)),
                new PdfFact("Frequency", incident.range().toString()),
                new PdfFact("First seen", Formats.time(incident.firstSeen())),
                new PdfFact(
                        "Last seen",
                        incident.lastSeen() == null ? "Going on when reported" : Formats.time(incident.lastSeen())));
    }

    private static void measurements(PdfReport pdf, List<RecordedMeasurement> measurements) {
        if (measurements.isEmpty()) {
            return;
        }
        pdf.heading("Measurements")
                .table(
                        List.of(
                                PdfColumn.text("When", 2),
                                PdfColumn.text("Reading", 2.6),
                                PdfColumn.number("Bearing (°)", 1.2),
                                PdfColumn.number("PCI", 0.7),
                                PdfColumn.text("From", 2),
                                PdfColumn.text("Note", 2.5)),
                        measurements.stream().map(ReportPdf::cells).toList());
    }

    private static List<String> cells(RecordedMeasurement recorded) {
        Measurement m = recorded.measurement();
        return List.of(
                Formats.time(m.at()),
                m.reading(),
                Formats.plain(m.bearingDeg()),
                Formats.plain(m.pci()),
                recorded.organisation(),
                m.note());
    }

    private static void thread(PdfReport pdf, String heading, List<CommentView> comments) {
        if (!comments.isEmpty()) {
            pdf.heading(heading);
            comments.forEach(said -> pdf.subheading(said.author() + ", " + Formats.time(said.at()))
                    .paragraph(said.text()));
        }
    }
}
