package org.borderwave.coordination;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What recording a received file would do.
 *
 * @param kind null when the file is not understood
 * @param errors any one stops the whole file, and leaves the changes empty
 */
public record ExchangePreview(
        @Nullable ExchangeKind kind, List<String> changes, List<String> warnings, List<String> errors)
        implements Serializable {}
