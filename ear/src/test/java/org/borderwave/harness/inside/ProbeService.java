package org.borderwave.harness.inside;

import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Instant;
import java.util.Optional;
import org.borderwave.access.Login;
import org.borderwave.access.SignedIn;

/** Shows tests what a service sees. */
@Stateless
public class ProbeService {
    @Inject
    private SignedIn signedIn;

    @Inject
    private Clock clock;

    @PermitAll
    public Optional<Login> login() {
        return signedIn.login();
    }

    @PermitAll
    public Instant now() {
        return clock.instant();
    }

    @RolesAllowed("comreg")
    public String forComRegOnly() {
        return "let in";
    }
}
