package org.borderwave.notice;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import org.borderwave.access.Party;
import org.borderwave.store.Identified;
import org.borderwave.territory.Country;
import org.jspecify.annotations.Nullable;

/** A message in an organisation's inbox, which its users share. */
@Entity
public class Notice extends Identified {
    @Enumerated(EnumType.STRING)
    private Country country;

    private @Nullable Long licenseeId;
    private String message;
    private String link;
    private Instant sentAt;
    private @Nullable Instant readAt;

    protected Notice() {}

    public Notice(Party recipient, String message, String link, Instant sentAt) {
        this.country = recipient.country();
        this.licenseeId = recipient.licenseeId();
        this.message = message;
        this.link = link;
        this.sentAt = sentAt;
    }

    public Party recipient() {
        return new Party(country, licenseeId);
    }

    public String message() {
        return message;
    }

    /** An address within the portal, starting with a slash. */
    public String link() {
        return link;
    }

    public Instant sentAt() {
        return sentAt;
    }

    public void markRead(Instant now) {
        if (readAt == null) {
            readAt = now;
        }
    }

    public boolean unread() {
        return readAt == null;
    }
}
