package org.borderwave.users;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import org.borderwave.problem.Forbidden;
import org.wildfly.security.auth.server.SecurityDomain;
import org.wildfly.security.http.oidc.OidcClientConfiguration;
import org.wildfly.security.http.oidc.OidcPrincipal;
import org.wildfly.security.http.oidc.RefreshableOidcSecurityContext;

/** Turns away a user whom a regulator has disabled or signed out, though the user's token has yet to expire. */
@ApplicationScoped
public class AccountGate {
    @Inject
    private AccountSwitches switches;

    public void admit(String username) {
        AccountSwitch account = switches.find(username).orElse(null);
        if (account == null) {
            return;
        }
        SecurityDomain domain = SecurityDomain.getCurrent();
        boolean signedOut = false;
        if (domain != null
                && domain.getCurrentSecurityIdentity().getPrincipal() instanceof OidcPrincipal<?> principal
                && principal.getOidcSecurityContext() instanceof RefreshableOidcSecurityContext context) {
            confineCutOff(context.getOidcClientConfiguration(), account);
            signedOut = context.getToken().getIssuedAt() < account.notBefore();
        }
        if (account.disabled()) {
            throw new Forbidden("Your regulator has disabled your account.");
        }
        if (signedOut) {
            throw new Forbidden("Your regulator has ended this session. Sign out, and sign in again.");
        }
    }

    /** When this user next signs in, WildFly takes the user's cut-off for the realm's, and refuses everyone's tokens. */
    private static void confineCutOff(OidcClientConfiguration adapter, AccountSwitch account) {
        if (adapter.getNotBefore() == account.notBefore()) {
            adapter.setNotBefore(0);
        }
    }
}
