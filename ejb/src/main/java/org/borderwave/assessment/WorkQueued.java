package org.borderwave.assessment;

/** Wakes this node's workers when the transaction commits. Other nodes find the work at their next look. */
public record WorkQueued() {}
