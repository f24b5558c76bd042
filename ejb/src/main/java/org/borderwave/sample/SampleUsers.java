package org.borderwave.sample;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.borderwave.access.Login;
import org.borderwave.access.Roles;

/** Lets the demo's start-up call the services as its invented users. Outside a demo it refuses. */
@ApplicationScoped
public class SampleUsers {
    private static final ThreadLocal<Login> ACTING = new ThreadLocal<>();

    @Inject
    private AsLicensee asLicensee;

    @Inject
    private AsComreg asComreg;

    @Inject
    private AsOfcom asOfcom;

    @PersistenceContext
    private EntityManager em;

    /** The invented user that this thread is acting as, if any. */
    public static Optional<Login> acting() {
        return Optional.ofNullable(ACTING.get());
    }

    public <T> T call(String username, Supplier<T> work) {
        if (!SampleData.wanted()) {
            throw new IllegalStateException("Sample users exist only in the demo");
        }
        try {
            return switch (username) {
                case Roles.COMREG ->
                    asComreg.call(as(new Login(username, "ComReg officer", Set.of(username), null), work));
                case Roles.OFCOM ->
                    asOfcom.call(as(new Login(username, "Ofcom officer", Set.of(username), null), work));
                default ->
                    asLicensee.call(as(
                            new Login(
                                    username,
                                    username.toUpperCase(Locale.ROOT) + " radio planner",
                                    Set.of(Roles.LICENSEE),
                                    username),
                            work));
            };
        } finally {
            ACTING.remove();
        }
    }

    public void run(String username, Runnable work) {
        call(username, () -> {
            work.run();
            return true;
        });
    }

    // All calls share one transaction; clearing after each lets the next see the data as a new request would.
    private <T> Supplier<T> as(Login login, Supplier<T> work) {
        return () -> {
            ACTING.set(login);
            T result = work.get();
            em.flush();
            em.clear();
            return result;
        };
    }
}
