package org.borderwave.hcm;

import java.io.Serializable;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * The answer for one cell.
 *
 * @param reference that of the cell's first record
 * @param reason from 13Z; may be empty
 * @param concluded field 2Z
 */
public record HcmAnswer(
        HcmReference reference,
        HcmStatus status,
        String reason,
        @Nullable LocalDate concluded) implements Serializable {}
