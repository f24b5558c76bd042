package org.borderwave.station;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Why a cell cannot be accepted.
 *
 * @param carrierIndex counts from 0; null unless the fault is one carrier's
 */
public record CellFault(Parameter parameter, @Nullable Integer carrierIndex, String message) implements Serializable {}
