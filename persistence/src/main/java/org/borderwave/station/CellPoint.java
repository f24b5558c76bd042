package org.borderwave.station;

import org.borderwave.territory.Position;

/** As much of a cell as a map of the network needs. */
public record CellPoint(long stationId, String station, Position position, Standing standing) {}
