package org.borderwave.users;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.borderwave.problem.Faults;
import org.borderwave.problem.Rejected;

/** Licensees' users in Keycloak. The portal's client can see and change the group "licensees" and nothing else. */
@ApplicationScoped
public class KeycloakUsers {
    static final int MAX_PER_LICENSEE = 200;

    private static final List<String> FIELDS = List.of("username", "firstName", "lastName", "email");

    @Inject
    private KeycloakAdmin admin;

    List<KeycloakUser> of(String licenseeCode) {
        String query = "/users?briefRepresentation=false&exact=true&max=" + 2 * MAX_PER_LICENSEE + "&q="
                + URLEncoder.encode("licensee:" + licenseeCode, StandardCharsets.UTF_8);
        List<KeycloakUser> users = new ArrayList<>();
        admin.call("GET", query, null).orFail().forEach(json -> users.add(new KeycloakUser((ObjectNode) json)));
        // Keycloak's search is looser than the portal's reading of the claim.
        return users.stream()
                .filter(user -> user.belongsTo(licenseeCode))
                .sorted(Comparator.comparing(KeycloakUser::username))
                .toList();
    }

    void create(String licenseeCode, Invitation invitation, TemporaryPassword password) {
        KeycloakAdmin.Answer answer = admin.call(
                "POST",
                "/users",
                Map.of(
                        "username", invitation.username(),
                        "firstName", invitation.firstName(),
                        "lastName", invitation.lastName(),
                        "email", invitation.email(),
                        "enabled", true,
                        "groups", List.of("/licensees"),
                        "attributes", Map.of("licensee", List.of(licenseeCode)),
                        "requiredActions", List.of("UPDATE_PASSWORD"),
                        "credentials", List.of(credential(password))));
        if (answer.status() == 409) {
            throw answer.body().toString().contains("email")
                    ? new Rejected("email", "Another account has this e-mail address.")
                    : new Rejected("username", "This username is taken.");
        }
        if (answer.status() == 400) {
            var faults = new Faults();
            answer.body().findValuesAsText("field").stream()
                    .filter(FIELDS::contains)
                    .forEach(field ->
                            faults.add(field, "The sign-in service does not accept this. Leave out any symbols."));
            faults.throwIfAny();
        }
        answer.orFail();
    }

    void setEnabled(KeycloakUser user, boolean enabled) {
        // The whole user is sent back, since Keycloak may clear what an update leaves out.
        admin.call("PUT", user.path(), user.json().deepCopy().put("enabled", enabled))
                .orFail();
    }

    void setPassword(KeycloakUser user, TemporaryPassword password) {
        admin.call("PUT", user.path() + "/reset-password", credential(password)).orFail();
    }

    /** Returns the time, by Keycloak's clock, before which the user's tokens are now void. */
    long endSessions(KeycloakUser user) {
        admin.call("POST", user.path() + "/logout", null).orFail();
        return admin.call("GET", user.path(), null).orFail().path("notBefore").asLong();
    }

    private static Map<String, Object> credential(TemporaryPassword password) {
        return Map.of("type", "password", "value", password.password(), "temporary", true);
    }
}
