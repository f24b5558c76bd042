package org.borderwave.rules;

import java.io.Serializable;
import java.time.LocalDate;
import org.borderwave.territory.Country;
import org.jspecify.annotations.Nullable;

/**
 * A rule set in a list.
 *
 * @param status the state, or for an approved set "In force", "Coming" or "Earlier"
 * @param proposer null for the first set
 */
public record RuleSetRow(
        long id,
        String name,
        LocalDate from,
        RuleSetState state,
        boolean inForce,
        String status,
        @Nullable Country proposer)
        implements Serializable {
    static RuleSetRow of(DatedRuleSet set, DatedRuleSet current) {
        boolean inForce = set.getId() == current.getId();
        String approved = set.effectiveFrom().isAfter(current.effectiveFrom()) ? "Coming" : "Earlier";
        String status =
                set.state() == RuleSetState.APPROVED ? approved : set.state().label();
        return new RuleSetRow(
                set.getId(),
                set.rules().name(),
                set.effectiveFrom(),
                set.state(),
                inForce,
                inForce ? "In force" : status,
                set.proposer());
    }
}
