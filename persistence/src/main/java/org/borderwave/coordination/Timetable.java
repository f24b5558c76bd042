package org.borderwave.coordination;

import jakarta.persistence.Embeddable;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.LocalDate;
import org.borderwave.problem.Conflict;
import org.borderwave.problem.Rejected;
import org.borderwave.territory.Country;
import org.borderwave.text.Formats;
import org.jspecify.annotations.Nullable;

/** The period that runs in a case. A period of n days from a day ends with the nth day after it. */
@Embeddable
public class Timetable {
    private static final int LONGEST_EXTENSION_DAYS = 365;

    private @Nullable LocalDate dueOn;
    private @Nullable LocalDate dataUntil;
    private @Nullable LocalDate proposedOn;

    @Enumerated(EnumType.STRING)
    private @Nullable Country proposer;

    private boolean overdueTold;

    /** Null stops the clock. A proposed extension was for the old period, and falls with it. */
    void runUntil(@Nullable LocalDate lastDay) {
        dueOn = lastDay;
        overdueTold = false;
        dropProposal();
    }

    void allowDataRequestsUntil(LocalDate lastDay) {
        dataUntil = lastDay;
    }

    void propose(LocalDate lastDay, Country by, LocalDate today) {
        if (dueOn == null || proposedOn != null) {
            throw new Conflict("Nothing was changed: an extension has been proposed already, or no period is running.");
        }
        LocalDate from = dueOn.isAfter(today) ? dueOn : today;
        if (!lastDay.isAfter(from) || lastDay.isAfter(from.plusDays(LONGEST_EXTENSION_DAYS))) {
            throw new Rejected("until", "Choose a day after " + Formats.date(from) + ", and within a year of it.");
        }
        proposedOn = lastDay;
        proposer = by;
    }

    void settleProposal(LocalDate seen, Country by, boolean accepted, LocalDate today) {
        if (!seen.equals(proposedOn) || by == proposer) {
            throw new Conflict("Nothing was changed: the other regulator has no such proposal open. Reload the page.");
        }
        if (!accepted) {
            dropProposal();
        } else if (seen.isBefore(today)) {
            throw new Conflict("That day has passed. Decline this proposal and make another.");
        } else {
            runUntil(seen);
        }
    }

    private void dropProposal() {
        proposedOn = null;
        proposer = null;
    }

    /** True the first time that it is asked after the period has ended. */
    public boolean newlyOverdue(LocalDate today) {
        boolean news = overdue(today) && !overdueTold;
        overdueTold |= news;
        return news;
    }

    public boolean overdue(LocalDate today) {
        return dueOn != null && today.isAfter(dueOn);
    }

    public boolean allowsDataRequest(LocalDate today) {
        return dataUntil != null && !today.isAfter(dataUntil);
    }

    public @Nullable LocalDate dueOn() {
        return dueOn;
    }

    public @Nullable LocalDate dataUntil() {
        return dataUntil;
    }

    /** The last day that one regulator proposes, until the other has replied. */
    public @Nullable LocalDate proposedOn() {
        return proposedOn;
    }

    public @Nullable Country proposer() {
        return proposer;
    }
}
