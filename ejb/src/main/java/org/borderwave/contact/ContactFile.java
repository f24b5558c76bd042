package org.borderwave.contact;

import java.io.Serializable;
import java.time.Instant;
import java.util.List;
import org.borderwave.history.Happening;
import org.jspecify.annotations.Nullable;

/**
 * A contact point with its history.
 *
 * @param erasedAt null while it has its details
 */
public record ContactFile(ContactView contact, @Nullable Instant erasedAt, List<Happening> history)
        implements Serializable {}
