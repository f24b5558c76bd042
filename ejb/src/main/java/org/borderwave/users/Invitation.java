package org.borderwave.users;

import java.io.Serializable;
import java.util.Locale;
import java.util.regex.Pattern;
import org.borderwave.mail.MailAddresses;
import org.borderwave.problem.Faults;

/** Whom to invite. It names no role and no licensee, so that neither can be asked for. */
public record Invitation(String username, String firstName, String lastName, String email) implements Serializable {
    private static final Pattern USERNAME = Pattern.compile("(?!service-account-)[a-z0-9][a-z0-9._@-]{2,63}");

    /** The same details trimmed, if they are sound. */
    Invitation checked() {
        var faults = new Faults();
        var trimmed = new Invitation(
                username.strip().toLowerCase(Locale.ROOT),
                faults.requiredText("firstName", firstName, 60, "Enter a first name."),
                faults.requiredText("lastName", lastName, 60, "Enter a last name."),
                email.strip());
        if (!USERNAME.matcher(trimmed.username).matches()) {
            faults.add("username", "Use 3 to 64 unaccented letters, digits, points, hyphens, _ or @.");
        }
        if (!trimmed.email.isEmpty() && !MailAddresses.sound(trimmed.email)) {
            faults.add("email", MailAddresses.ADVICE);
        }
        faults.throwIfAny();
        return trimmed;
    }
}
