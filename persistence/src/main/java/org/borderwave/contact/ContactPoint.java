package org.borderwave.contact;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import org.borderwave.history.Journalled;
import org.borderwave.licence.Licensee;
import org.borderwave.store.Versioned;
import org.jspecify.annotations.Nullable;

/** A way to reach a licensee (MoU 4.4). */
@Entity
public class ContactPoint extends Versioned implements Journalled {
    @ManyToOne(optional = false)
    private Licensee licensee;

    @Enumerated(EnumType.STRING)
    private Purpose purpose;

    private String name;
    private String email;
    private String phone;
    private @Nullable Instant consentedAt;

    protected ContactPoint() {}

    public ContactPoint(Licensee licensee, ContactDetails details, Instant now) {
        this.licensee = licensee;
        set(details, now);
    }

    public void change(ContactDetails details, Instant now) {
        set(details, now);
    }

    private void set(ContactDetails unchecked, Instant now) {
        ContactDetails details = unchecked.checked();
        purpose = details.purpose();
        name = details.name();
        email = details.email();
        phone = details.phone();
        if (!details.shared()) {
            consentedAt = null;
        } else if (consentedAt == null) {
            consentedAt = now;
        }
    }

    public Licensee licensee() {
        return licensee;
    }

    public ContactDetails details() {
        return new ContactDetails(purpose, name, email, phone, consentedAt != null);
    }

    public @Nullable Instant consentedAt() {
        return consentedAt;
    }

    @Override
    public String journalKey() {
        return "contact/" + getId();
    }
}
