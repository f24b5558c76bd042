package org.borderwave.rules;

/** Where a rule set stands between the two regulators. */
public enum RuleSetState {
    PROPOSED,
    APPROVED,
    REFUSED,
    WITHDRAWN
}
