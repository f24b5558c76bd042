package org.borderwave.contact;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import org.borderwave.page.FormState;
import org.borderwave.page.Query;

/** One contact point, its consent and its history. */
@Named
@ViewScoped
public class ContactPage implements Serializable {
    private static final long serialVersionUID = 1;

    @Inject
    private ContactService contacts;

    private final FormState form = new FormState();
    private long id;
    private ContactFile file;

    @PostConstruct
    void load() {
        id = Query.id();
        file = contacts.file(id);
    }

    public void consent() {
        ContactView seen = file.contact();
        act(
                "Your consent is recorded.",
                () -> contacts.change(id, seen.version(), seen.details().sharing(true)));
    }

    public void withdrawConsent() {
        act("Your consent is withdrawn.", () -> contacts.withdrawConsent(id));
    }

    public void erase() {
        act("The personal details are erased.", () -> contacts.erase(id));
    }

    private void act(String success, Runnable action) {
        form.submit(success, () -> {
            action.run();
            return "/contacts/view.xhtml?id=" + id;
        });
    }

    public ContactFile getFile() {
        return file;
    }
}
