package org.borderwave.users;

import java.io.Serializable;
import java.security.SecureRandom;

/** Good for one sign-in, at which Keycloak has the user replace it. The portal never stores it. */
public record TemporaryPassword(String username, String password) implements Serializable {
    // No 0, 1, i, l or o, since it may be read out over the telephone. Twenty of these make 99 bits.
    private static final String ALPHABET = "abcdefghjkmnpqrstuvwxyz23456789";
    private static final SecureRandom RANDOM = new SecureRandom();

    static TemporaryPassword forUser(String username) {
        var password = new StringBuilder();
        for (int i = 0; i < 20; i++) {
            password.append(i > 0 && i % 5 == 0 ? "-" : "").append(ALPHABET.charAt(RANDOM.nextInt(ALPHABET.length())));
        }
        return new TemporaryPassword(username, password.toString());
    }

    @Override
    public String toString() {
        return "Temporary password of " + username;
    }
}
