package org.borderwave.coordination;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.function.LongConsumer;
import org.borderwave.notice.Links;
import org.borderwave.page.FormState;
import org.borderwave.page.Query;

/** One case, with the step that the viewer can take. */
@Named
@ViewScoped
public class CasePage implements Serializable {
    private static final long serialVersionUID = 1;

    @Inject
    private CaseService cases;

    private final FormState form = new FormState();
    private CaseView view;
    private String reason = "";

    @PostConstruct
    void load() {
        view = cases.get(Query.id());
    }

    public void send() {
        step("The request is signed and sent.", cases::send);
    }

    public void sendBack() {
        step("The request is returned to the licensee.", id -> cases.sendBack(id, reason));
    }

    public void agree() {
        step("Your agreement is recorded, and the cell is listed under paragraph 6.", cases::agree);
    }

    public void refuse() {
        step("Your refusal is recorded.", id -> cases.refuse(id, reason));
    }

    public void withdraw() {
        step("The request is withdrawn.", cases::withdraw);
    }

    private void step(String success, LongConsumer action) {
        form.submit(success, () -> {
            action.accept(view.row().id());
            return Links.toCase(view.row().id());
        });
    }

    public FormState getForm() {
        return form;
    }

    public CaseView getView() {
        return view;
    }

    public String getReason() {
        return reason;
    }

    public void setReason(String reason) {
        this.reason = reason;
    }
}
