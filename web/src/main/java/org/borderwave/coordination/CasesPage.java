package org.borderwave.coordination;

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
public class CasesPage implements Serializable {
    private static final long serialVersionUID = 1;

    @Inject
    private CaseService cases;

    private TableModel<CaseRow> table;

    @PostConstruct
    void load() {
        CaseState state = Query.choice("state", CaseState.class);
        table = new TableModel<>(
                request -> cases.list(state, request),
                "cases",
                List.of("Reference", "Cell", "Licensee", "State", "Margin (dB)", "Provisional", "Requested"),
                row -> List.of(Arrays.asList(
                        row.reference(),
                        row.cell(),
                        row.licensee().name(),
                        row.status(),
                        row.marginDb(),
                        row.provisional() ? "yes" : "no",
                        Formats.day(row.requestedAt()))));
    }

    public List<Choice> getStates() {
        return Choice.of(CaseState.values(), CaseState::label);
    }

    public TableModel<CaseRow> getTable() {
        return table;
    }
}
