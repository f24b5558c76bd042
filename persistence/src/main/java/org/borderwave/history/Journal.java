package org.borderwave.history;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;

/** The history of every record, written in the transaction that makes the change. */
@ApplicationScoped
public class Journal {
    @PersistenceContext
    private EntityManager em;

    public void record(Journalled subject, Stamp stamp, String description) {
        em.persist(new HistoryEntry(subject.journalKey(), stamp, description));
    }

    /** Newest first. */
    public List<Happening> of(Journalled subject) {
        return em.createQuery(
                        "from HistoryEntry where subject = :subject order by made.at desc, id desc", HistoryEntry.class)
                .setParameter("subject", subject.journalKey())
                .getResultStream()
                .map(HistoryEntry::happening)
                .toList();
    }
}
