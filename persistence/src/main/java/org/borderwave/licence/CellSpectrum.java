package org.borderwave.licence;

import java.io.Serializable;
import java.util.List;
import org.borderwave.station.FrequencyRange;
import org.jspecify.annotations.Nullable;

/**
 * As much of a cell as licences bear on.
 *
 * @param assessedLteNeighbours what its assessment took the neighbours to be; null while it has none
 */
public record CellSpectrum(
        long cellId,
        String name,
        List<FrequencyRange> carriers,
        @Nullable Boolean assessedLteNeighbours) implements Serializable {}
