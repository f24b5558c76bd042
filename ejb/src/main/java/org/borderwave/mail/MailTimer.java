package org.borderwave.mail;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.security.PermitAll;
import jakarta.ejb.DependsOn;
import jakarta.ejb.Schedule;
import jakarta.ejb.Singleton;
import jakarta.ejb.Startup;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.util.logging.Logger;

/** Empties the outbox away from users' requests, so that none of them waits for the mail server. */
@Singleton
@Startup
@DependsOn("Migrations")
@PermitAll
public class MailTimer {
    @Inject
    private MailSetup setup;

    @Inject
    private MailRound round;

    /** A wrong setting stops the start, rather than the first notice. */
    @PostConstruct
    void checkSettings() {
        setup.settings()
                .ifPresent(settings ->
                        Logger.getLogger(MailTimer.class.getName()).info("Notices are e-mailed through " + settings));
    }

    @Schedule(hour = "*", minute = "*", second = "*/20", persistent = false)
    @TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
    void run() {
        round.run();
    }
}
