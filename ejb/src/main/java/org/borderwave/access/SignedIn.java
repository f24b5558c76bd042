package org.borderwave.access;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wildfly.security.auth.server.SecurityDomain;
import org.wildfly.security.auth.server.SecurityIdentity;
import org.wildfly.security.http.oidc.AccessToken;
import org.wildfly.security.http.oidc.OidcPrincipal;

/** The user behind the current call, whether it came with a session or with a bearer token. */
@ApplicationScoped
public class SignedIn {
    /** Empty on public pages, in timers and at start-up. */
    public Optional<Login> login() {
        SecurityDomain domain = SecurityDomain.getCurrent();
        if (domain == null) {
            return Optional.empty();
        }
        SecurityIdentity identity = domain.getCurrentSecurityIdentity();
        if (!(identity.getPrincipal() instanceof OidcPrincipal<?> principal)) {
            return Optional.empty();
        }
        AccessToken token = principal.getOidcSecurityContext().getToken();
        if (token == null) {
            // Signing out has just cleared it.
            return Optional.empty();
        }
        Set<String> roles = Stream.of("comreg", "ofcom", "licensee")
                .filter(identity.getRoles()::contains)
                .collect(Collectors.toSet());
        String username = principal.getName();
        return Optional.of(new Login(
                username,
                claim(token, "name").orElse(username),
                roles,
                claim(token, "licensee").orElse(null)));
    }

    private static Optional<String> claim(AccessToken token, String name) {
        return Optional.ofNullable(token.getClaimValueAsString(name)).filter(value -> !value.isBlank());
    }
}
