package org.borderwave.mail;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;

/** Sends whatever is due, each mail in a transaction of its own. Any number of rounds may run at once. */
@ApplicationScoped
public class MailRound {
    @Inject
    private MailSetup setup;

    @Inject
    private MailDelivery delivery;

    public void run() {
        setup.settings().ifPresent(settings -> {
            boolean more = true;
            while (more) {
                more = delivery.sendNext(settings);
            }
        });
    }
}
