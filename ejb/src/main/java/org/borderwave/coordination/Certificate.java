package org.borderwave.coordination;

import java.time.Instant;
import java.util.List;
import org.borderwave.pdf.PdfColumn;
import org.borderwave.pdf.PdfFact;
import org.borderwave.pdf.PdfReport;
import org.borderwave.station.Antenna;
import org.borderwave.station.Cell;
import org.borderwave.station.CellChange;
import org.borderwave.territory.Position;
import org.borderwave.text.Formats;
import org.jspecify.annotations.Nullable;

/** The PDF certificate of a sign-off: a page for each entry. */
final class Certificate {
    private Certificate() {}

    static byte[] write(List<ListingView> entries, Instant now) {
        PdfReport pdf = PdfReport.portrait(
                "Certificate of coordination", "Ireland–UK MoU on 790–862 MHz · issued " + Formats.time(now));
        for (int i = 0; i < entries.size(); i++) {
            page(i == 0 ? pdf : pdf.newPage(), entries.get(i));
        }
        return pdf.toBytes();
    }

    private static void page(PdfReport pdf, ListingView entry) {
        pdf.lead(entry.title() + ": " + entry.status() + ".");
        if (entry.voidedAt() != null) {
            pdf.lead("No longer in force since " + Formats.time(entry.voidedAt()) + ": " + entry.voidReason() + ".");
        }
        if (entry.qualified()) {
            pdf.paragraph(entry.answer().meaning());
        }
        if (!entry.conditions().isEmpty()) {
            pdf.paragraph("Conditions and remarks: " + entry.conditions());
        }
        pdf.facts(List.of(
                new PdfFact("Licensee", entry.licensee()),
                new PdfFact("Case", entry.reference()),
                new PdfFact("Reference (13X)", entry.hcmReference()),
                new PdfFact("Listed from", Formats.day(entry.agreedAt())),
                new PdfFact("For ComReg", signOff(entry.comreg())),
                new PdfFact("For Ofcom", signOff(entry.ofcom()))));
        parameters(pdf.heading("Parameters agreed"), entry);
        pdf.heading("Digest (SHA-256)")
                .lead(entry.digest())
                .note("To check it, open the paragraph 6 list in Borderwave and choose “Check a certificate”. That also"
                        + " shows whether the entry is still in force. Any change to these parameters voids it.");
    }

    private static void parameters(PdfReport pdf, ListingView entry) {
        Cell cell = entry.cell();
        Antenna antenna = cell.antenna();
        Position position = cell.site().position();
        pdf.facts(List.of(
                new PdfFact(
                        "Latitude, longitude (WGS 84)",
                        Formats.plain(position.latitudeDeg()) + ", " + Formats.plain(position.longitudeDeg())),
                new PdfFact(
                        "East, North (" + entry.grid().grid().label() + ")",
                        Math.round(entry.grid().eastM()) + ", "
                                + Math.round(entry.grid().northM())),
                new PdfFact(
                        "Ground above sea level",
                        entry.groundM() == null ? "not given" : Formats.fixed(entry.groundM(), 1) + " m"),
                new PdfFact("Antenna above ground", Formats.plain(antenna.heightM()) + " m"),
                new PdfFact("Azimuth", degrees(antenna.azimuthDeg())),
                new PdfFact("Downtilt", degrees(antenna.tiltDeg())),
                new PdfFact("Pattern", CellChange.pattern(antenna)),
                new PdfFact("Antenna reference", antenna.reference().isEmpty() ? "not given" : antenna.reference()),
                new PdfFact("Polarisation", antenna.polarisation().label())));
        pdf.table(
                List.of(
                        PdfColumn.number("Centre (MHz)", 1),
                        PdfColumn.number("Bandwidth (MHz)", 1),
                        PdfColumn.number("E.i.r.p. (dBm)", 1),
                        PdfColumn.text("Technology", 1),
                        PdfColumn.text("Modulation", 1)),
                cell.carriers().stream()
                        .map(it -> List.of(
                                Formats.plain(it.centreMhz()),
                                Formats.plain(it.bandwidthMhz()),
                                Formats.plain(it.eirpDbm()),
                                it.technology() + " " + it.duplex(),
                                it.modulation()))
                        .toList());
    }

    static String signOff(SignOff by) {
        return by.manner().label() + ": " + by.actor() + ", " + Formats.time(by.at());
    }

    private static String degrees(@Nullable Double value) {
        return value == null ? "not given" : Formats.plain(value) + "°";
    }
}
