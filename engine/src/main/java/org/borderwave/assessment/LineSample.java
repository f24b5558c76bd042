package org.borderwave.assessment;

import java.io.Serializable;
import org.borderwave.territory.Position;

/**
 * The highest field on a short piece of a line. It is not raised to the floor.
 *
 * @param alongKm rises through a list of samples; the gap between two runs is not counted
 * @param startsRun the line is broken before this sample, so it must not be joined to the one before
 */
public record LineSample(Position position, double alongKm, double fieldDbuvM, boolean startsRun)
        implements Serializable {}
