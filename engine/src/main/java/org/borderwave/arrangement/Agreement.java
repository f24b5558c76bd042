package org.borderwave.arrangement;

import java.util.Set;

/** The terms under which some licensees stand. */
public record Agreement(long id, String reference, Set<Long> partyIds, Terms terms) {}
