package org.borderwave.station;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import org.borderwave.page.Choice;
import org.borderwave.page.Query;
import org.borderwave.page.TableModel;
import org.borderwave.sheet.SheetFormat;
import org.borderwave.store.Page;
import org.borderwave.store.PageRequest;
import org.omnifaces.util.Faces;

/** The register, a row per cell. */
@Named
@ViewScoped
public class CellsPage implements Serializable {
    private static final long serialVersionUID = 1;

    @Inject
    private RegisterService register;

    @Inject
    private NetworkService network;

    private CellFilter filter;
    private PageRequest shown;
    private TableModel<CellRow> table;

    /** Its export is a station file, which can be imported again. */
    private final class RegisterTable extends TableModel<CellRow> {
        private static final long serialVersionUID = 1;

        RegisterTable() {
            super(CellsPage.this::fetch, "cells", List.of(), cell -> List.of());
        }

        @Override
        public void export(SheetFormat format) throws IOException {
            getExport().sendSheet(format);
        }
    }

    @PostConstruct
    void load() {
        filter = RegisterFilter.of(Faces.getRequest());
        shown = PageRequest.searching(Query.text("q"));
        table = new RegisterTable();
    }

    private Page<CellRow> fetch(PageRequest request) {
        shown = request;
        return register.cells(filter, request);
    }

    public void exportGeoJson() throws IOException {
        getExport().sendGeoJson();
    }

    public void exportKml() throws IOException {
        getExport().sendKml();
    }

    private RegisterExport getExport() {
        return new RegisterExport(network, filter, shown);
    }

    public List<Choice> getStandings() {
        return Choice.of(Standing.values(), Standing::label);
    }

    public List<Choice> getProvisional() {
        return List.of(new Choice("yes", "Provisional"), new Choice("no", "Not provisional"));
    }

    public TableModel<CellRow> getTable() {
        return table;
    }
}
