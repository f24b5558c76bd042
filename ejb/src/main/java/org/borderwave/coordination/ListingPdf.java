package org.borderwave.coordination;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.borderwave.pdf.PdfColumn;
import org.borderwave.pdf.PdfReport;
import org.borderwave.station.Carrier;
import org.borderwave.territory.Country;
import org.borderwave.text.Formats;

/** The paragraph 6 list as a PDF: the MoU's own table, and then how each entry was agreed. */
final class ListingPdf {
    private static final List<Double> WIDTHS =
            List.of(2.0, 1.15, 1.2, 1.15, 1.1, 1.1, 0.9, 0.9, 0.9, 0.7, 0.7, 1.5, 0.55, 0.65, 0.7);

    private ListingPdf() {}

    static byte[] write(List<ListingView> entries, ListingFilter filter, String search, Instant now) {
        PdfReport pdf = PdfReport.landscape(
                "Co-ordinated stations (MoU paragraph 6)", "Ireland–UK MoU on 790–862 MHz · " + Formats.time(now));
        Country country = filter.country();
        pdf.lead(Formats.count(entries.size(), "cell") + (filter.voided() ? " no longer listed" : " listed")
                + (filter.on() == null ? " on " + Formats.time(now) : " at the end of " + Formats.date(filter.on()))
                + (country == null ? "" : ", in " + country.nameInSentence())
                + (search.isBlank() ? "" : ", matching “" + search + "”") + ".");
        if (!entries.isEmpty()) {
            parameters(pdf, entries);
            signOffs(pdf.heading("How each was agreed"), entries);
        }
        return pdf.toBytes();
    }

    private static void parameters(PdfReport pdf, List<ListingView> entries) {
        List<PdfColumn> columns = new ArrayList<>();
        for (String heading : ParagraphSix.HEADINGS) {
            columns.add(PdfColumn.text(heading, WIDTHS.get(columns.size())));
        }
        columns.add(PdfColumn.text("Grid", 0.9));
        List<List<String>> rows = new ArrayList<>();
        for (ListingView entry : entries) {
            for (Carrier carrier : entry.cell().carriers()) {
                List<String> row = new ArrayList<>();
                for (Object value : ParagraphSix.row(entry, carrier)) {
                    row.add(
                            value instanceof Number number
                                    ? Formats.plain(Math.rint(number.doubleValue() * 1e6) / 1e6)
                                    : Objects.toString(value, ""));
                }
                row.add(entry.grid().grid().label());
                rows.add(row);
            }
        }
        pdf.table(columns, rows);
    }

    private static void signOffs(PdfReport pdf, List<ListingView> entries) {
        pdf.table(
                List.of(
                        PdfColumn.text("Name", 2),
                        PdfColumn.text("Licensee and case", 2),
                        PdfColumn.text("Agreement", 3),
                        PdfColumn.text("ComReg", 2.5),
                        PdfColumn.text("Ofcom", 2.5)),
                entries.stream()
                        .map(it -> List.of(
                                it.title(),
                                it.licensee() + ", " + it.reference(),
                                agreement(it),
                                Certificate.signOff(it.comreg()),
                                Certificate.signOff(it.ofcom())))
                        .toList());
    }

    private static String agreement(ListingView entry) {
        return entry.status() + ", " + Formats.day(entry.agreedAt()) + ". " + entry.conditions()
                + (entry.voidedAt() == null
                        ? ""
                        : "\nEnded on " + Formats.day(entry.voidedAt()) + ": " + entry.voidReason() + ".");
    }
}
