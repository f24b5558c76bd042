package org.borderwave.launcher;

import java.io.PrintWriter;
import org.borderwave.stack.Account;
import org.borderwave.stack.Instance;
import org.borderwave.stack.Mode;
import org.borderwave.stack.Secret;
import picocli.CommandLine.Command;

@Command(name = "start", description = "Starts the portal for real use: no sample data, and generated secrets.")
final class StartCommand extends PortalCommand {
    @Override
    Mode mode() {
        return Mode.REAL;
    }

    @Override
    void announce(Instance instance, boolean firstStart, PrintWriter out) {
        out.printf("%nBorderwave is ready at %s/%n%n", instance.portalUrl());
        if (firstStart) {
            out.println("Sign in first as one of these. Each password works once, and you then choose your own.");
            for (Account account : Account.of(mode())) {
                out.printf("  %-8s %s%n", account.username(), account.firstPassword(instance));
            }
        } else {
            out.println("The first users are comreg and ofcom. Their temporary passwords are in the secrets file.");
        }
        out.printf(
                "%nUsers are managed at %s/admin/ as admin, whose password is %s in the secrets file,%n%s%n%n",
                instance.keycloakUrl(),
                Secret.KEYCLOAK_ADMIN.key(),
                instance.secrets().file());
    }
}
