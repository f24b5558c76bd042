package org.borderwave.station;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import org.borderwave.coordination.CaseService;
import org.borderwave.notice.Links;
import org.borderwave.page.FormState;
import org.borderwave.page.Query;

/** One cell: its standing, its working and its cases. */
@Named
@ViewScoped
public class CellPage implements Serializable {
    private static final long serialVersionUID = 1;

    @Inject
    private RegisterService register;

    @Inject
    private CaseService cases;

    private final FormState form = new FormState();
    private CellView cell;
    private String note = "";

    @PostConstruct
    void load() {
        cell = register.cell(Query.id());
    }

    public void requestCoordination() {
        form.submit(
                "Your request is with " + cell.licensee().country().regulator() + ".",
                () -> Links.toCase(cases.request(cell.id(), note)));
    }

    public FormState getForm() {
        return form;
    }

    public CellView getCell() {
        return cell;
    }

    public String getNote() {
        return note;
    }

    public void setNote(String note) {
        this.note = note;
    }
}
