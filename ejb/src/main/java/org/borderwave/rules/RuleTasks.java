package org.borderwave.rules;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import org.borderwave.access.Caller;
import org.borderwave.home.Task;
import org.borderwave.home.TaskSource;
import org.borderwave.territory.Country;
import org.borderwave.time.Today;

/** The proposals and the unconfirmed figures that wait for a regulator. */
@ApplicationScoped
public class RuleTasks implements TaskSource {
    @Inject
    private RuleSetRepository ruleSets;

    @Inject
    private MouStatus mou;

    @Inject
    private Today today;

    @Override
    public List<Task> tasksFor(Caller caller) {
        List<Task> tasks = new ArrayList<>();
        if (!caller.regulator() || !mou.inForce()) {
            return tasks;
        }
        Country other = caller.country().neighbour();
        for (DatedRuleSet set : ruleSets.in(RuleSetState.PROPOSED)) {
            if (set.proposer() == other) {
                tasks.add(new Task(
                        "Decide on the rule set “" + set.rules().name() + "”",
                        "Proposed by " + other.regulator() + ".",
                        RuleNews.linkTo(set.getId()),
                        set.effectiveFrom()));
            }
        }
        DatedRuleSet current = ruleSets.inForceOn(today.date());
        for (RulePart part : RulePart.values()) {
            Confirmation confirmation = current.confirmation(part);
            if (!confirmation.by(caller.country())) {
                tasks.add(new Task(
                        "Confirm the " + part.label() + " in the rules",
                        confirmation.by(other)
                                ? other.regulator() + " has confirmed them."
                                : "The MoU does not give them, so the portal uses defaults.",
                        RuleNews.RULES_PAGE,
                        null));
            }
        }
        return tasks;
    }
}
