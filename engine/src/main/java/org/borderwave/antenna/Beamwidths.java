package org.borderwave.antenna;

import org.jspecify.annotations.Nullable;

/** A pattern known only by its full 3 dB beamwidths, as in the table of MoU paragraph 6. */
public record Beamwidths(
        @Nullable Double horizontalDeg, @Nullable Double verticalDeg) implements AntennaPattern {}
