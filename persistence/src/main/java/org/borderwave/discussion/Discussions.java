package org.borderwave.discussion;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import org.borderwave.access.Party;
import org.borderwave.history.Stamp;
import org.borderwave.problem.Faults;

/**
 * The comments on any record, under a subject key such as "arrangement/12". The service that owns the record decides
 * who may write and read them, and tells whoever must know.
 */
@ApplicationScoped
public class Discussions {
    /** The field under which a comment is rejected. */
    public static final String FIELD = "comment";

    public static final int MAX_LENGTH = 4000;
    public static final int MAX_COMMENTS = 500;

    @PersistenceContext
    private EntityManager em;

    public void add(String subject, Party author, String organisation, Stamp stamp, String text) {
        var faults = new Faults();
        String body = faults.requiredText(FIELD, text, MAX_LENGTH, "Write your comment first.");
        long count = em.createQuery("select count(*) from DiscussionComment where subject = :subject", Long.class)
                .setParameter("subject", subject)
                .getSingleResult();
        if (count >= MAX_COMMENTS) {
            faults.add(FIELD, "This thread has reached its limit of " + MAX_COMMENTS + " comments.");
        }
        faults.throwIfAny();
        em.persist(new DiscussionComment(subject, author, organisation, stamp, body));
    }

    /** Oldest first. */
    public List<CommentView> of(String subject, Party viewer) {
        return em
                .createQuery(
                        "from DiscussionComment where subject = :subject order by made.at, id", DiscussionComment.class)
                .setParameter("subject", subject)
                .getResultList()
                .stream()
                .map(comment -> comment.seenBy(viewer))
                .toList();
    }
}
