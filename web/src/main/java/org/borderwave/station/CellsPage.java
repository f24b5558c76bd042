package org.borderwave.station;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.borderwave.page.Choice;
import org.borderwave.page.Query;
import org.borderwave.page.Show;
import org.borderwave.page.TableModel;

/** The register, a row per cell. */
@Named
@ViewScoped
public class CellsPage implements Serializable {
    private static final long serialVersionUID = 1;

    @Inject
    private RegisterService register;

    @Inject
    private Show show;

    private TableModel<CellRow> table;

    @PostConstruct
    void load() {
        var filter = new CellFilter(Query.choice("standing", Standing.class), Query.optionalId("licensee"));
        table = new TableModel<>(
                request -> register.cells(filter, request),
                "cells",
                List.of(
                        "Station",
                        "Sector",
                        "Licensee",
                        "Carriers",
                        "Standing",
                        "Reason",
                        "Margin (dB)",
                        "Provisional"),
                cell -> List.of(Arrays.asList(
                        cell.station(),
                        cell.sector(),
                        cell.licensee(),
                        show.carriers(cell.carriers()),
                        cell.standing().label(),
                        cell.reason(),
                        cell.marginDb(),
                        cell.provisional() ? "yes" : "no")));
    }

    public List<Choice> getStandings() {
        return Choice.of(Standing.values(), Standing::label);
    }

    public TableModel<CellRow> getTable() {
        return table;
    }
}
