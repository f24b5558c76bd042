package org.borderwave.advice;

import java.io.Serializable;
import org.borderwave.assessment.Assessment;
import org.borderwave.station.Cell;
import org.jspecify.annotations.Nullable;

/**
 * What one lever, used alone, can do for a cell.
 *
 * @param sentence the change to make, or why there is none
 * @param remedy null when the lever cannot help or is not needed
 */
public record Advice(Lever lever, String sentence, @Nullable Remedy remedy) implements Serializable {
    /** The changed cell, and the assessment that found it exempt. */
    public record Remedy(Cell cell, Assessment assessment) implements Serializable {}
}
