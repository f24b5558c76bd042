package org.borderwave.analysis;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import org.borderwave.advice.Lever;
import org.borderwave.notice.Links;
import org.borderwave.page.FormState;
import org.borderwave.problem.Conflict;
import org.borderwave.problem.Rejected;
import org.borderwave.station.CellPage;
import org.borderwave.station.StationService;
import org.jspecify.annotations.Nullable;

/** The advisor on a cell's page. It searches only when asked. */
@Named
@ViewScoped
public class AdvicePanel implements Serializable {
    private static final long serialVersionUID = 1;

    @Inject
    private AnalysisService analysis;

    @Inject
    private StationService stations;

    @Inject
    private CellPage page;

    private final FormState form = new FormState();
    private @Nullable CellAdvice found;
    private Lever chosen = Lever.POWER;

    public void search() {
        form.attempt(() -> found = analysis.advise(page.getCell().id()));
    }

    public void apply(Lever lever) {
        chosen = lever;
        save(List.of());
    }

    public void confirm() {
        save(form.getWarnings());
    }

    private void save(List<String> confirmed) {
        CellAdvice advice = Objects.requireNonNull(found);
        form.submit("The change is saved, and the cell is assessed.", () -> {
            try {
                stations.change(advice.stationId(), advice.version(), advice.applying(chosen), confirmed);
            } catch (Rejected rejected) {
                // This page has no fields to mark.
                throw new Conflict("Nothing was saved. Edit the station first. " + rejected.getMessage());
            }
            return Links.toCell(advice.cellId());
        });
    }

    public FormState getForm() {
        return form;
    }

    public @Nullable CellAdvice getFound() {
        return found;
    }
}
