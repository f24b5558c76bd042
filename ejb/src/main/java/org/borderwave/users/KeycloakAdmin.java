package org.borderwave.users;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.logging.Logger;
import org.borderwave.problem.Conflict;
import org.borderwave.store.Json;
import org.jspecify.annotations.Nullable;

/** Calls Keycloak's admin API as the portal's service client. */
@ApplicationScoped
public class KeycloakAdmin {
    private static final Logger LOG = Logger.getLogger(KeycloakAdmin.class.getName());
    private static final Duration TIMEOUT = Duration.ofSeconds(20);

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(TIMEOUT)
            .build();

    record Answer(String path, int status, JsonNode body) {
        JsonNode orFail() {
            if (status >= 300) {
                throw unavailable("answered " + status + " at " + path + ": " + body);
            }
            return body;
        }
    }

    Answer call(String method, String path, @Nullable Object body) {
        return send(HttpRequest.newBuilder(URI.create(setting("URL") + path))
                .header("Authorization", "Bearer " + token())
                .header("Content-Type", "application/json")
                .method(method, body == null ? BodyPublishers.noBody() : BodyPublishers.ofString(Json.write(body))));
    }

    private String token() {
        String realm = setting("URL").replace("/admin/realms/", "/realms/");
        String form = "grant_type=client_credentials&client_id="
                + URLEncoder.encode(setting("CLIENT_ID"), StandardCharsets.UTF_8) + "&client_secret="
                + URLEncoder.encode(setting("CLIENT_SECRET"), StandardCharsets.UTF_8);
        return send(HttpRequest.newBuilder(URI.create(realm + "/protocol/openid-connect/token"))
                        .header("Content-Type", "application/x-www-form-urlencoded")
                        .POST(BodyPublishers.ofString(form)))
                .orFail()
                .path("access_token")
                .asText();
    }

    private Answer send(HttpRequest.Builder builder) {
        HttpRequest request = builder.timeout(TIMEOUT).build();
        try {
            HttpResponse<String> response = http.send(request, BodyHandlers.ofString());
            String body = response.body().isBlank() ? "{}" : response.body();
            return new Answer(request.uri().getPath(), response.statusCode(), Json.read(body, JsonNode.class));
        } catch (IOException | UncheckedIOException e) {
            throw unavailable("gave no usable answer at " + request.uri() + ": " + e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw unavailable("was still answering when the portal stopped");
        }
    }

    private static String setting(String name) {
        String value = System.getenv("BORDERWAVE_USERS_" + name);
        if (value == null || value.isBlank()) {
            throw unavailable("cannot be called without BORDERWAVE_USERS_" + name);
        }
        return value;
    }

    private static Conflict unavailable(String cause) {
        LOG.warning(() -> "Keycloak " + cause);
        return new Conflict(
                "The sign-in service did not answer as it should, and the cause is logged. Try again shortly.");
    }
}
