package org.borderwave.contact;

import java.io.Serializable;
import java.util.regex.Pattern;
import org.borderwave.problem.Faults;

/**
 * What a licensee states about a contact point.
 *
 * @param shared the licensee consents to other licensees and the other regulator seeing it (MoU 4.4)
 */
public record ContactDetails(Purpose purpose, String name, String email, String phone, boolean shared)
        implements Serializable {
    private static final Pattern EMAIL = Pattern.compile("[^\\s@<>,;\"]+@[^\\s@<>,;\"]+\\.[^\\s@<>,;\".]+");
    private static final Pattern PHONE = Pattern.compile("\\+?[0-9 ()./-]{6,}");

    /** The same details trimmed, if they are sound. */
    ContactDetails checked() {
        var faults = new Faults();
        var trimmed = new ContactDetails(
                purpose,
                faults.requiredText("name", name, 120, "Enter the name of a person or a team."),
                faults.requiredText("email", email, 254, "Enter an e-mail address."),
                faults.optionalText("phone", phone, 30),
                shared);
        faults.throwIfAny();
        if (!EMAIL.matcher(trimmed.email).matches()) {
            faults.add("email", "Enter one e-mail address, like planning@example.org.");
        }
        if (!trimmed.phone.isEmpty() && !PHONE.matcher(trimmed.phone).matches()) {
            faults.add("phone", "Enter a telephone number, like +44 28 9649 6000.");
        }
        faults.throwIfAny();
        return trimmed;
    }
}
