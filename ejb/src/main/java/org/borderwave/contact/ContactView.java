package org.borderwave.contact;

import java.io.Serializable;
import java.time.Instant;
import org.borderwave.licence.LicenseeView;
import org.jspecify.annotations.Nullable;

public record ContactView(
        long id,
        long version,
        LicenseeView licensee,
        ContactDetails details,
        @Nullable Instant consentedAt) implements Serializable {
    static ContactView of(ContactPoint contact) {
        return new ContactView(
                contact.getId(),
                contact.version(),
                LicenseeView.of(contact.licensee()),
                contact.details(),
                contact.consentedAt());
    }
}
