package org.borderwave.notice;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import org.borderwave.access.Party;

/** Puts a notice in an organisation's inbox, in the transaction of the change that it tells of. */
@ApplicationScoped
public class Notices {
    @Inject
    private NoticeRepository notices;

    @Inject
    private Clock clock;

    public void send(Party recipient, String message, String link) {
        notices.add(new Notice(recipient, message, link, clock.instant()));
    }
}
