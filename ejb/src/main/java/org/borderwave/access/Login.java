package org.borderwave.access;

import java.io.Serializable;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What Keycloak vouches for. The roles are those of comreg, ofcom and licensee that the user holds: any or none. */
public record Login(
        String username,
        String displayName,
        Set<String> roles,
        @Nullable String licenseeKey) implements Serializable {
    public Login {
        roles = Set.copyOf(roles);
    }
}
