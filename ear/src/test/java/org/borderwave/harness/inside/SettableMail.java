package org.borderwave.harness.inside;

import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Alternative;
import java.util.Map;
import java.util.Optional;
import org.borderwave.mail.MailSettings;
import org.borderwave.mail.MailSetup;

/** Replaces the environment's mail settings, so that tests send mail only to a server of their own. */
@Alternative
@Priority(1)
@ApplicationScoped
public class SettableMail extends MailSetup {
    private volatile Optional<MailSettings> settings = Optional.empty();

    public void use(Map<String, String> environment) {
        settings = MailSettings.read(environment);
    }

    @Override
    public Optional<MailSettings> settings() {
        return settings;
    }
}
