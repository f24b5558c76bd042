package org.borderwave.pci;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.borderwave.access.Party;
import org.borderwave.problem.Conflict;
import org.borderwave.text.Formats;

/** Suggestions and plans steer round rivals' cells and tell nobody, so asking without limit could locate those. */
@ApplicationScoped
public class PciQuota {
    public static final int SUGGESTIONS_AN_HOUR = 200;
    public static final int PLANS_AN_HOUR = 30;

    @Inject
    private PciLedger ledger;

    @Inject
    private Clock clock;

    public void spendSuggestion(Party party) {
        spend(party, "suggestions", SUGGESTIONS_AN_HOUR);
    }

    public void spendPlan(Party party) {
        spend(party, "plans", PLANS_AN_HOUR);
    }

    private void spend(Party party, String what, int limit) {
        Instant hour = clock.instant().truncatedTo(ChronoUnit.HOURS);
        if (ledger.countUse(what + " " + PciMatter.readerKey(party), hour.getEpochSecond()) > limit) {
            throw new Conflict("Your organisation has used its " + limit + " PCI " + what
                    + " for this hour. More are available from " + Formats.time(hour.plus(1, ChronoUnit.HOURS)) + ".");
        }
    }
}
