package org.borderwave.stack;

import java.util.Locale;

/** The secrets generated for an instance. */
public enum Secret {
    POSTGRES_SUPERUSER,
    PORTAL_DATABASE,
    KEYCLOAK_DATABASE,
    KEYCLOAK_ADMIN,
    KEYCLOAK_LAUNCHER_CLIENT,
    PORTAL_CLIENT,
    USERS_CLIENT,
    FIRST_COMREG_PASSWORD,
    FIRST_OFCOM_PASSWORD;

    /** Its name in the secrets file. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
