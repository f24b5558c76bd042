package org.borderwave.coordination;

import java.io.Serializable;

/**
 * The entry that a digest belongs to.
 *
 * @param intact whether its record, as stored now, still gives that digest
 */
public record DigestCheck(ListingView entry, boolean intact) implements Serializable {}
