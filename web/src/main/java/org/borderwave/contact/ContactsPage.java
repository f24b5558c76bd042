package org.borderwave.contact;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import org.borderwave.page.TableModel;
import org.borderwave.text.Formats;

@Named
@ViewScoped
public class ContactsPage implements Serializable {
    private static final long serialVersionUID = 1;

    @Inject
    private ContactService contacts;

    private TableModel<ContactView> table;

    @PostConstruct
    void load() {
        table = new TableModel<>(
                contacts::list,
                "contact-points",
                List.of("Licensee", "Purpose", "Name", "E-mail", "Telephone", "Shared since"),
                contact -> List.of(List.of(
                        contact.licensee().name(),
                        contact.details().purpose().label(),
                        contact.details().name(),
                        contact.details().email(),
                        contact.details().phone(),
                        Formats.day(contact.consentedAt()))));
    }

    public TableModel<ContactView> getTable() {
        return table;
    }
}
