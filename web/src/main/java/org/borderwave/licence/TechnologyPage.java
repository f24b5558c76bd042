package org.borderwave.licence;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import org.borderwave.page.Choice;
import org.borderwave.page.FormState;
import org.borderwave.page.Query;
import org.borderwave.problem.Rejected;
import org.borderwave.station.Technology;
import org.jspecify.annotations.Nullable;

/** A licence's technology: the licensee declares a change here, and its regulator decides. */
@Named
@ViewScoped
public class TechnologyPage implements Serializable {
    private static final long serialVersionUID = 1;

    @Inject
    private LicenceService licences;

    @Inject
    private TechnologyService service;

    private final FormState form = new FormState();
    private LicenceFile licence;
    private @Nullable Technology technology;
    private String note = "";
    private String reason = "";

    @PostConstruct
    void load() {
        licence = licences.licence(Query.id());
    }

    public void declare() {
        act("The change is with your regulator.", () -> {
            if (technology == null) {
                throw new Rejected("technology", "Choose the technology that you now use.");
            }
            service.declare(licence.id(), licence.version(), technology, note);
        });
    }

    public void withdraw() {
        act("The declaration is withdrawn.", () -> service.withdraw(licence.id(), licence.version()));
    }

    public void confirm() {
        act("The change is confirmed.", () -> service.confirm(licence.id(), licence.version()));
    }

    public void decline() {
        act("The change is declined.", () -> service.decline(licence.id(), licence.version(), reason));
    }

    private void act(String success, Runnable action) {
        form.submit(success, () -> {
            action.run();
            return LicenceLinks.toLicensee(licence.licensee().id());
        });
    }

    public List<Choice> getTechnologies() {
        return LicenceText.technologies();
    }

    public FormState getForm() {
        return form;
    }

    public LicenceFile getLicence() {
        return licence;
    }

    public @Nullable Technology getTechnology() {
        return technology;
    }

    public void setTechnology(@Nullable Technology technology) {
        this.technology = technology;
    }

    public String getNote() {
        return note;
    }

    public void setNote(String note) {
        this.note = note;
    }

    public String getReason() {
        return reason;
    }

    public void setReason(String reason) {
        this.reason = reason;
    }
}
