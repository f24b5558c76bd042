package org.borderwave.problem;

import java.util.Collection;
import java.util.List;

/** The change has consequences that the caller has not seen. Repeating it with these warnings confirms them. */
public final class Unconfirmed extends Problem {
    private static final long serialVersionUID = 1;

    private final List<String> warnings;

    private Unconfirmed(List<String> warnings) {
        super(String.join(" ", warnings));
        this.warnings = List.copyOf(warnings);
    }

    public static void throwUnless(Collection<String> confirmed, List<String> warnings) {
        if (!confirmed.containsAll(warnings)) {
            throw new Unconfirmed(warnings);
        }
    }

    public List<String> warnings() {
        return warnings;
    }
}
