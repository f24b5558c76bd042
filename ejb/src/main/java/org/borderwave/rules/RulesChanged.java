package org.borderwave.rules;

/** Fired in the transaction in which another rule set takes effect. */
public record RulesChanged(long ruleSetId) {}
