package org.borderwave.mail;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;

/** The only place that reads the mail settings from the environment. Tests put their own in its place. */
@ApplicationScoped
public class MailSetup {
    /** Empty when the portal sends no mail. */
    public Optional<MailSettings> settings() {
        return MailSettings.read(System.getenv());
    }
}
