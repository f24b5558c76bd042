package org.borderwave.users;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The users whom the portal turns away, whatever token they hold. */
@ApplicationScoped
public class AccountSwitches {
    @PersistenceContext
    private EntityManager em;

    public Optional<AccountSwitch> find(String username) {
        return Optional.ofNullable(em.find(AccountSwitch.class, username));
    }

    public Set<String> disabledAmong(List<String> usernames) {
        return Set.copyOf(
                em.createQuery("select username from AccountSwitch where disabled and username in :names", String.class)
                        .setParameter("names", usernames)
                        .getResultList());
    }

    /** Holds the user's row until commit, so that two officers' changes reach Keycloak in the order they are stored. */
    public void set(String username, boolean disabled) {
        em.createNativeQuery("insert into account_switch (username, disabled) values (?1, ?2)"
                        + " on conflict (username) do update set disabled = excluded.disabled")
                .setParameter(1, username)
                .setParameter(2, disabled)
                .executeUpdate();
    }

    public void voidTokens(String username, long notBefore) {
        em.createNativeQuery("insert into account_switch (username, disabled, not_before) values (?1, false, ?2)"
                        + " on conflict (username) do update set not_before = excluded.not_before")
                .setParameter(1, username)
                .setParameter(2, notBefore)
                .executeUpdate();
    }
}
