package org.borderwave.rules;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Optional;
import org.borderwave.problem.Conflict;
import org.borderwave.text.Formats;
import org.borderwave.time.Today;

/** Whether the MoU still binds the two regulators (paragraph 9). */
@ApplicationScoped
public class MouStatus {
    @Inject
    private WithdrawalRepository withdrawals;

    @Inject
    private Today today;

    public boolean inForce() {
        return endedBy().isEmpty();
    }

    /** Call it before anything new is signed or agreed. */
    public void requireInForce() {
        endedBy().ifPresent(notice -> {
            throw new Conflict("The MoU ended on " + Formats.date(notice.lastDay()) + ", when "
                    + notice.country().regulator() + " withdrew from it, so nothing new can be signed.");
        });
    }

    private Optional<WithdrawalNotice> endedBy() {
        return withdrawals.standing().stream()
                .filter(notice -> notice.hasTakenEffect(today.date()))
                .findFirst();
    }
}
