package org.borderwave.coordination;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import org.borderwave.access.CurrentUser;
import org.borderwave.notice.Links;
import org.borderwave.page.FormState;
import org.borderwave.page.Query;
import org.borderwave.store.Page;
import org.borderwave.store.PageRequest;

/** Picks the cells of a new case: a licensee's request, or a regulator's entry of an earlier agreement. */
@Named
@ViewScoped
public class NewCasePage implements Serializable {
    private static final long serialVersionUID = 1;

    @Inject
    private CaseService cases;

    @Inject
    private CurrentUser user;

    private final FormState form = new FormState();
    private Page<CaseCandidate> candidates;
    private String note = "";
    private String day = "";

    @PostConstruct
    void load() {
        candidates = cases.candidates(
                Query.optionalId("licensee"),
                new PageRequest(0, CoordinationCase.MAX_CELLS, "", false, Query.text("q")));
    }

    public void request() {
        form.submit(
                "Your request is with " + user.getCaller().country().regulator() + ".",
                () -> Links.toCase(cases.requestAll(CaseInput.ticked("cell"), note)));
    }

    public void enterAgreedEarlier() {
        form.submit(
                "Entered and signed. The cells are listed once "
                        + user.getCaller().country().neighbour().regulator() + " confirms.",
                () -> Links.toCase(
                        cases.enterAgreedEarlier(CaseInput.ticked("cell"), CaseInput.day("day", day), note)));
    }

    public FormState getForm() {
        return form;
    }

    public Page<CaseCandidate> getCandidates() {
        return candidates;
    }

    public String getNote() {
        return note;
    }

    public void setNote(String note) {
        this.note = note;
    }

    public String getDay() {
        return day;
    }

    public void setDay(String day) {
        this.day = day;
    }
}
