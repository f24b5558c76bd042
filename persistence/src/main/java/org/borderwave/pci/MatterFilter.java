package org.borderwave.pci;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Narrows a list of findings; a null leaves that side open.
 *
 * @param state null for all that are not closed
 */
public record MatterFilter(
        PciFinding.@Nullable Kind kind,
        @Nullable MatterState state,
        @Nullable Long licenseeId) implements Serializable {
    public static final MatterFilter LIVE = new MatterFilter(null, null, null);
}
