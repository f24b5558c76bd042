package org.borderwave.hcm;

import java.io.Serializable;
import java.util.List;
import org.borderwave.station.Cell;
import org.jspecify.annotations.Nullable;

/**
 * A cell read from a file.
 *
 * @param reference that of its first record
 * @param entry its records, one for each carrier, ready to be answered
 * @param recordNumbers where they stand in the file, from 1
 */
public record HcmCell(Cell cell, @Nullable HcmReference reference, HcmEntry entry, List<Integer> recordNumbers)
        implements Serializable {
    public HcmCell {
        recordNumbers = List.copyOf(recordNumbers);
    }
}
