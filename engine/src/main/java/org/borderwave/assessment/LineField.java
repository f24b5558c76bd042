package org.borderwave.assessment;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * The highest field on one line, in 5 MHz.
 *
 * @param depthKm 0 for the coast or border
 * @param worst null when the line stays below the floor, which is then the field given
 */
public record LineField(
        int depthKm, double fieldDbuvM, @Nullable PathWorking worst) implements Serializable {}
