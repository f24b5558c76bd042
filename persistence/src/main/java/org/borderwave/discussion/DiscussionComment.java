package org.borderwave.discussion;

import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import org.borderwave.access.Party;
import org.borderwave.history.Stamp;
import org.borderwave.store.Identified;
import org.borderwave.territory.Country;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** One comment of a thread. */
@Entity
@Immutable
public class DiscussionComment extends Identified {
    @SuppressWarnings("UnusedVariable") // Queries read it.
    private String subject;

    @Enumerated(EnumType.STRING)
    private Country country;

    private @Nullable Long licenseeId;
    private String organisation;

    @Embedded
    private Stamp made;

    private String body;

    protected DiscussionComment() {}

    DiscussionComment(String subject, Party author, String organisation, Stamp made, String body) {
        this.subject = subject;
        this.country = author.country();
        this.licenseeId = author.licenseeId();
        this.organisation = organisation;
        this.made = made;
        this.body = body;
    }

    CommentView seenBy(Party viewer) {
        boolean own = viewer.equals(new Party(country, licenseeId));
        return new CommentView(own ? made.actor() + ", " + organisation : organisation, own, made.at(), body);
    }
}
