package org.borderwave.harness.inside;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import org.borderwave.access.Party;
import org.borderwave.notice.Notices;
import org.borderwave.problem.Conflict;

/** Sends a notice in a transaction that then fails. */
@ApplicationScoped
public class AbandonedNotice {
    @Inject
    private Notices notices;

    @PersistenceContext
    private EntityManager em;

    @Transactional
    public void send(Party recipient) {
        notices.send(recipient, "This never happened.", "/");
        em.flush();
        throw new Conflict("Abandoned.");
    }
}
