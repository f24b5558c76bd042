package org.borderwave.arrangement;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import org.borderwave.page.FormState;
import org.borderwave.page.Query;

/** A third party's notice, and its objection. */
@Named
@ViewScoped
public class ThirdPartyPage implements Serializable {
    private static final long serialVersionUID = 1;

    @Inject
    private ThirdPartyService thirdParties;

    private final FormState form = new FormState();
    private ThirdPartyNotice notice;
    private String reason = "";

    @PostConstruct
    void load() {
        notice = thirdParties.notice(Query.id());
    }

    public void object() {
        form.submit("Your objection is with ComReg and Ofcom.", () -> {
            thirdParties.object(notice.id(), reason);
            return ArrangementLinks.toNotice(notice.id());
        });
    }

    public FormState getForm() {
        return form;
    }

    public ThirdPartyNotice getNotice() {
        return notice;
    }

    public String getReason() {
        return reason;
    }

    public void setReason(String reason) {
        this.reason = reason;
    }
}
