package org.borderwave.coordination;

import java.io.Serializable;
import java.time.LocalDate;
import org.borderwave.territory.Country;
import org.jspecify.annotations.Nullable;

/**
 * Narrows the paragraph 6 list.
 *
 * @param voided the entries that have ended, in place of those in force
 * @param on the list as it stood at the end of this day; null for now
 */
public record ListingFilter(
        boolean voided, @Nullable LocalDate on, @Nullable Country country) implements Serializable {}
