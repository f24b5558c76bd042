package org.borderwave.users;

import com.fasterxml.jackson.databind.node.ObjectNode;

/** A user as Keycloak's admin API describes one. */
record KeycloakUser(ObjectNode json) {
    String path() {
        return "/users/" + json.path("id").asText();
    }

    String username() {
        return json.path("username").asText();
    }

    boolean belongsTo(String licenseeCode) {
        return json.path("attributes").path("licensee").path(0).asText().equals(licenseeCode);
    }

    UserView view(boolean disabledInPortal) {
        return new UserView(
                username(),
                (json.path("firstName").asText() + " " + json.path("lastName").asText()).strip(),
                json.path("email").asText(),
                json.path("enabled").asBoolean() && !disabledInPortal,
                json.path("requiredActions").toString().contains("UPDATE_PASSWORD"));
    }
}
