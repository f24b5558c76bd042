package org.borderwave.assessment;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import org.borderwave.station.RegisteredCell;
import org.hibernate.annotations.Immutable;

/** What a job has to say about one cell. {@link QueueRepository} writes the rows. */
@Entity
@Immutable
public class JobOutcome {
    @Id
    @SuppressWarnings("UnusedVariable") // Hibernate reads it.
    private long id;

    @SuppressWarnings("UnusedVariable") // Queries read it.
    private long jobId;

    @ManyToOne(optional = false, fetch = FetchType.LAZY)
    private RegisteredCell cell;

    @Enumerated(EnumType.STRING)
    private OutcomeKind kind;

    private String detail;

    protected JobOutcome() {}

    public RegisteredCell cell() {
        return cell;
    }

    public OutcomeKind kind() {
        return kind;
    }

    public String detail() {
        return detail;
    }
}
