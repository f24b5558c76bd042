package org.borderwave.station;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** Narrows a list of cells; a null leaves that side open. */
public record CellFilter(
        @Nullable Standing standing,
        @Nullable Long licenseeId,
        @Nullable Boolean provisional) implements Serializable {
    public static final CellFilter NONE = new CellFilter(null, null);

    public CellFilter(@Nullable Standing standing, @Nullable Long licenseeId) {
        this(standing, licenseeId, null);
    }
}
