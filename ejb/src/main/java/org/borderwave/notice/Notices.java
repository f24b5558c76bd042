package org.borderwave.notice;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import org.borderwave.access.Party;
import org.borderwave.mail.Outbox;

/** Puts a notice in an organisation's inbox and the outbox, in the transaction of the change that it tells of. */
@ApplicationScoped
public class Notices {
    @Inject
    private NoticeRepository notices;

    @Inject
    private Outbox outbox;

    @Inject
    private Clock clock;

    public void send(Party recipient, String message, String link) {
        outbox.add(notices.add(new Notice(recipient, message, link, clock.instant())));
    }
}
