package org.borderwave.stack;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A user that a new realm starts with. The names describe roles: none is a person's. */
public record Account(
        String username,
        String organisation,
        String job,
        List<String> roles,
        @Nullable String licenseeKey) {
    public static final String DEMO_PASSWORD = "borderwave-demo";

    private static final List<String> LICENSEE = List.of("licensee");

    public static List<Account> of(Mode mode) {
        var accounts = new ArrayList<Account>();
        accounts.add(new Account("comreg", "ComReg", "officer", List.of("comreg"), null));
        accounts.add(new Account("ofcom", "Ofcom", "officer", List.of("ofcom"), null));
        if (mode != Mode.REAL) {
            for (int i = 1; i <= 3; i++) {
                accounts.add(new Account("ie" + i, "IE" + i, "radio planner", LICENSEE, "ie" + i));
            }
            for (int i = 1; i <= 4; i++) {
                accounts.add(new Account("uk" + i, "UK" + i, "radio planner", LICENSEE, "uk" + i));
            }
        }
        if (mode == Mode.TEST) {
            accounts.add(new Account("norole", "Roleless", "user", List.of(), null));
            accounts.add(new Account("bothregulators", "Two-country", "officer", List.of("comreg", "ofcom"), null));
            accounts.add(new Account("mixed", "Two-role", "user", List.of("comreg", "licensee"), "ie1"));
            accounts.add(new Account("stranger", "ZZ9", "radio planner", LICENSEE, "zz9"));
        }
        return accounts;
    }

    /** The password it is created with; in real use it must be changed at the first sign-in. */
    public String firstPassword(Instance instance) {
        if (instance.mode() != Mode.REAL) {
            return DEMO_PASSWORD;
        }
        return instance.secrets()
                .get(roles.contains("comreg") ? Secret.FIRST_COMREG_PASSWORD : Secret.FIRST_OFCOM_PASSWORD);
    }
}
