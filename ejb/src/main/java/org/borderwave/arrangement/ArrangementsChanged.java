package org.borderwave.arrangement;

import java.util.Set;

/** Fired inside the transaction when what is in force between these licensees has changed. */
public record ArrangementsChanged(long arrangementId, Set<Long> licenseeIds) {}
