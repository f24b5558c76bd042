package org.borderwave.harness;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.function.Supplier;
import org.borderwave.stack.Account;
import org.borderwave.stack.Instance;
import org.borderwave.stack.Realm;

/** A real access token from Keycloak, renewed half way through its life. */
public final class Token implements Supplier<String> {
    private final Instance instance;
    private final String form;
    private String value;
    private Instant renewAt = Instant.MIN;

    private Token(Instance instance, String form) {
        this.instance = instance;
        this.form = form;
    }

    public static Token ofUser(Instance instance, String username) {
        return new Token(instance, passwordGrant(Realm.DEMO_CLIENT, username, Account.DEMO_PASSWORD));
    }

    public static Token ofClient(Instance instance, String client, String secret) {
        return new Token(instance, "grant_type=client_credentials&client_id=" + client + "&client_secret=" + secret);
    }

    public static String passwordGrant(String client, String username, String password) {
        return "grant_type=password&client_id=" + client + "&username=" + username + "&password=" + password;
    }

    public static Reply request(Instance instance, String form) {
        return new Client(instance.realmUrl())
                .send(
                        "POST",
                        "/protocol/openid-connect/token",
                        form.getBytes(StandardCharsets.UTF_8),
                        "Content-Type",
                        "application/x-www-form-urlencoded");
    }

    @Override
    public synchronized String get() {
        if (Instant.now().isAfter(renewAt)) {
            Reply reply = request(instance, form);
            if (reply.status() != 200) {
                throw new IllegalStateException("Keycloak gave no token: " + reply.body());
            }
            try {
                JsonNode answer = new ObjectMapper().readTree(reply.bytes());
                value = answer.path("access_token").asText();
                renewAt = Instant.now().plusSeconds(answer.path("expires_in").asLong() / 2);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return value;
    }
}
