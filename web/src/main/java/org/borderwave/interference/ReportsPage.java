package org.borderwave.interference;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.borderwave.page.Choice;
import org.borderwave.page.Query;
import org.borderwave.page.TableModel;
import org.borderwave.text.Formats;

@Named
@ViewScoped
public class ReportsPage implements Serializable {
    private static final long serialVersionUID = 1;

    @Inject
    private InterferenceService reports;

    private TableModel<ReportRow> table;

    @PostConstruct
    void load() {
        ReportState state = Query.choice("state", ReportState.class);
        table = new TableModel<>(
                request -> reports.list(state, request),
                "interference-reports",
                List.of(
                        "Reference",
                        "Summary",
                        "Place",
                        "Latitude",
                        "Longitude",
                        "Centre (MHz)",
                        "Bandwidth (MHz)",
                        "From",
                        "To",
                        "State",
                        "Reported"),
                row -> List.of(Arrays.asList(
                        row.reference(),
                        row.incident().summary(),
                        row.incident().place(),
                        row.incident().position().latitudeDeg(),
                        row.incident().position().longitudeDeg(),
                        row.incident().centreMhz(),
                        row.incident().bandwidthMhz(),
                        row.reporter().name(),
                        row.addresseeNames(),
                        row.status(),
                        Formats.day(row.reportedAt()))));
    }

    public List<Choice> getStates() {
        return Choice.of(ReportState.values(), ReportState::label);
    }

    public TableModel<ReportRow> getTable() {
        return table;
    }
}
