package org.borderwave.contact;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import org.borderwave.access.CurrentUser;
import org.borderwave.page.Choice;
import org.borderwave.page.FormState;
import org.borderwave.page.Query;
import org.borderwave.problem.Forbidden;
import org.jspecify.annotations.Nullable;

/** Adds a contact point or, given an id, changes one. */
@Named
@ViewScoped
public class ContactEditPage implements Serializable {
    private static final long serialVersionUID = 1;

    @Inject
    private ContactService contacts;

    @Inject
    private CurrentUser user;

    private final FormState form = new FormState();
    private @Nullable ContactView existing;
    private Purpose purpose = Purpose.COORDINATION;
    private String name = "";
    private String email = "";
    private String phone = "";
    private boolean shared;

    @PostConstruct
    void load() {
        if (user.isRegulator()) {
            throw new Forbidden("Licensees keep their own contact points.");
        }
        Long id = Query.optionalId("id");
        if (id != null) {
            existing = contacts.getOwn(id);
            ContactDetails details = existing.details();
            purpose = details.purpose();
            name = details.name();
            email = details.email();
            phone = details.phone();
            shared = details.shared();
        }
    }

    public void save() {
        form.submit("The contact point is saved.", () -> {
            var details = new ContactDetails(purpose, name, email, phone, shared);
            if (existing == null) {
                contacts.add(details);
            } else {
                contacts.change(existing.id(), existing.version(), details);
            }
            return "/contacts/index.xhtml";
        });
    }

    public String getTitle() {
        return existing == null ? "Add a contact point" : "Edit a contact point";
    }

    public List<Choice> getPurposes() {
        return Choice.of(Purpose.values(), Purpose::label);
    }

    public FormState getForm() {
        return form;
    }

    public Purpose getPurpose() {
        return purpose;
    }

    public void setPurpose(Purpose purpose) {
        this.purpose = purpose;
    }

    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    public String getEmail() {
        return email;
    }

    public void setEmail(String email) {
        this.email = email;
    }

    public String getPhone() {
        return phone;
    }

    public void setPhone(String phone) {
        this.phone = phone;
    }

    public boolean isShared() {
        return shared;
    }

    public void setShared(boolean shared) {
        this.shared = shared;
    }
}
