package org.borderwave.antenna;

import java.io.Serializable;
import java.util.List;
import org.borderwave.history.Happening;

/** An entry of a library, in full. */
public record AntennaView(AntennaRow row, MeasuredPattern pattern, List<Happening> history) implements Serializable {}
