package org.borderwave.users;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;

/** Whether a regulator has disabled a user. Tokens outlive Keycloak's own switch, so the portal keeps one too. */
@Entity
public class AccountSwitch {
    @Id
    @SuppressWarnings("UnusedVariable") // Queries read it.
    private String username;

    private boolean disabled;
    private long notBefore;

    protected AccountSwitch() {}

    /** Keycloak's time of the last forced sign-out, in seconds since 1970. Tokens issued before it are void. */
    public long notBefore() {
        return notBefore;
    }

    public boolean disabled() {
        return disabled;
    }
}
