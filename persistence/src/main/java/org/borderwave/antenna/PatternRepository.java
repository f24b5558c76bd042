package org.borderwave.antenna;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.borderwave.store.Json;

@ApplicationScoped
public class PatternRepository {
    @PersistenceContext
    private EntityManager em;

    /** The stored copy of this pattern, made now if there is none. */
    public StoredPattern intern(MeasuredPattern pattern) {
        String json = Json.write(pattern);
        String digest = sha256(json);
        if (em.find(StoredPattern.class, digest) == null) {
            em.createNativeQuery("insert into stored_pattern (digest, pattern) values (?1, ?2) on conflict do nothing")
                    .setParameter(1, digest)
                    .setParameter(2, json)
                    .executeUpdate();
        }
        return em.find(StoredPattern.class, digest);
    }

    private static String sha256(String text) {
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
