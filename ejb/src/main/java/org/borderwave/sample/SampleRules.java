package org.borderwave.sample;

import static org.borderwave.access.Roles.COMREG;
import static org.borderwave.access.Roles.OFCOM;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import org.borderwave.pci.PciRules;
import org.borderwave.rules.ImpactCounter;
import org.borderwave.rules.LimitRow;
import org.borderwave.rules.RuleDraft;
import org.borderwave.rules.RuleFigures;
import org.borderwave.rules.RulePart;
import org.borderwave.rules.RuleReviewService;
import org.borderwave.rules.RuleService;
import org.borderwave.rules.RuleSet;

/** A proposal for ComReg to decide on, and a confirmation for Ofcom to match. */
@ApplicationScoped
public class SampleRules implements SampleScenario {
    @Inject
    private SampleUsers users;

    @Inject
    private RuleService rules;

    @Inject
    private RuleReviewService review;

    @Inject
    private ImpactCounter counter;

    /** Late, so that the count takes in every sample cell. */
    @Override
    public int order() {
        return 900;
    }

    @Override
    public void create() {
        users.run(COMREG, () -> rules.confirm(rules.inForce().row().id(), RulePart.PERIODS));
        long id = users.call(OFCOM, () -> review.draft(relaxed(review.startingPoint())));
        boolean counting = true;
        while (counting) {
            counting = counter.countNextBatch();
        }
        users.run(OFCOM, () -> review.propose(id, rules.get(id).version()));
    }

    private static RuleDraft relaxed(RuleDraft now) {
        RuleSet old = now.rules();
        List<LimitRow> rows = new ArrayList<>(old.rows());
        LimitRow lte = rows.get(1);
        rows.set(1, new LimitRow(lte.paragraph(), lte.duplex(), true, lte.bands(), 65, new LimitRow.Inland(6, 49)));
        var changed =
                new RuleSet("Higher LTE limits (invented)", old.band(), old.timePercent(), old.receiverHeightM(), rows);
        return RuleDraft.of(
                now.from().plusMonths(4).withDayOfMonth(1),
                "Invented proposal: LTE networks have coexisted well, and border villages need better coverage.",
                new RuleFigures(changed, PciRules.defaults(), now.periods()));
    }
}
