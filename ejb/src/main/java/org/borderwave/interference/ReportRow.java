package org.borderwave.interference;

import java.io.Serializable;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import org.borderwave.licence.LicenseeView;

/** A report in a list. */
public record ReportRow(
        long id,
        String reference,
        Incident incident,
        LicenseeView reporter,
        List<LicenseeView> addressees,
        ReportState state,
        String status,
        Instant reportedAt)
        implements Serializable {
    static ReportRow of(InterferenceReport report) {
        boolean proposed = report.state() == ReportState.OPEN && report.resolutionSide() != null;
        return new ReportRow(
                report.getId(),
                report.reference(),
                report.incident(),
                LicenseeView.of(report.reporter()),
                report.addressees().stream().map(LicenseeView::of).toList(),
                report.state(),
                proposed ? "Resolution proposed" : report.state().label(),
                report.reportedAt());
    }

    public String addresseeNames() {
        return addressees.stream().map(LicenseeView::name).collect(Collectors.joining(", "));
    }
}
