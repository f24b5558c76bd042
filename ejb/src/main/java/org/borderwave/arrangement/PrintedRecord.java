package org.borderwave.arrangement;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.borderwave.pdf.PdfColumn;
import org.borderwave.pdf.PdfFact;
import org.borderwave.pdf.PdfReport;
import org.borderwave.text.Formats;

/** The record of an approved version: its terms, its files, and who signed when. */
final class PrintedRecord {
    private PrintedRecord() {}

    static byte[] of(ArrangementView view, LocalDate today) {
        ArrangementRow row = view.row();
        VersionView version = view.version();
        String name = "Arrangement " + row.reference() + ", version " + version.number();
        PdfReport report = PdfReport.portrait(name, name + " · printed on " + Formats.date(today))
                .lead(row.title())
                .paragraph("An arrangement between operators under paragraph 4 of the Ireland–UK MoU on 790–862 MHz.")
                .facts(List.of(
                        new PdfFact("Parties", row.partyNames()),
                        new PdfFact("On " + Formats.date(today), status(view))))
                .heading("Signatures")
                .table(
                        List.of(
                                PdfColumn.text("Act", 2),
                                PdfColumn.text("Organisation", 3),
                                PdfColumn.text("By", 3),
                                PdfColumn.text("When (Irish and UK time)", 3)),
                        version.signatures().stream()
                                .map(it -> List.of(
                                        it.act().label(), it.organisation(), it.person(), Formats.time(it.at())))
                                .toList());
        for (String section : version.sections()) {
            List<PdfFact> facts = new ArrayList<>();
            for (Clause clause : version.clausesOf(section)) {
                for (int i = 0; i < clause.values().size(); i++) {
                    facts.add(new PdfFact(
                            i == 0 ? clause.label() : "", clause.values().get(i)));
                }
            }
            report.heading(section).facts(facts);
        }
        if (!version.files().isEmpty()) {
            report.heading("Attached files")
                    .table(
                            List.of(PdfColumn.text("Name", 1), PdfColumn.text("SHA-256", 2)),
                            version.files().stream()
                                    .map(file -> List.of(file.name(), file.sha256()))
                                    .toList());
        }
        return report.toBytes();
    }

    private static String status(ArrangementView view) {
        VersionView version = view.version();
        if (view.holding() == version.number()) {
            return "In force";
        }
        Stage stage = view.row().stage();
        return "Not in force. "
                + (stage.ended()
                        ? stage.label() + ". " + view.ending()
                        : "This version is: " + version.state().label() + ".");
    }
}
