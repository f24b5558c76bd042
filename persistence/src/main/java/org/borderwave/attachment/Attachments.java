package org.borderwave.attachment;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.Set;
import org.borderwave.history.Stamp;
import org.borderwave.problem.NotFound;
import org.borderwave.problem.Rejected;

/**
 * The files of any record, under a subject key such as "arrangement/12". The service that owns the record decides who
 * may add and read them, and holds the record's lock while adding.
 */
@ApplicationScoped
public class Attachments {
    public static final int MAX_FILES = 50;

    @PersistenceContext
    private EntityManager em;

    public AttachmentView add(
            String subject, FileContent file, Set<FileType> allowed, String organisation, Stamp stamp) {
        FileType type = file.typeAmong(allowed);
        if (of(subject).size() >= MAX_FILES) {
            throw new Rejected(FileContent.FIELD, "A record can hold at most " + MAX_FILES + " files.");
        }
        var attachment = new Attachment(subject, file, type, organisation, stamp);
        em.persist(attachment);
        em.createNativeQuery("insert into attachment_content (id, bytes) values (?1, ?2)")
                .setParameter(1, attachment.getId())
                .setParameter(2, file.bytes())
                .executeUpdate();
        return attachment.view();
    }

    /** Oldest first. */
    public List<AttachmentView> of(String subject) {
        return em
                .createQuery("from Attachment where subject = :subject order by made.at, id", Attachment.class)
                .setParameter("subject", subject)
                .getResultList()
                .stream()
                .map(Attachment::view)
                .toList();
    }

    /** A file of another subject is not found. */
    public FileContent open(String subject, long id) {
        AttachmentView found =
                of(subject).stream().filter(file -> file.id() == id).findFirst().orElseThrow(NotFound::new);
        Object bytes = em.createNativeQuery("select bytes from attachment_content where id = ?1")
                .setParameter(1, id)
                .getSingleResult();
        return new FileContent(found.name(), (byte[]) bytes);
    }
}
