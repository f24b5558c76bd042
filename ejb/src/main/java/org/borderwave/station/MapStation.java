package org.borderwave.station;

import java.io.Serializable;
import org.borderwave.territory.Position;

/**
 * A station on the map of the network.
 *
 * @param standing the most pressing among its cells that the filter lets through
 * @param cells how many those are
 */
public record MapStation(long id, String name, Position position, Standing standing, int cells)
        implements Serializable {
    static MapStation of(CellPoint cell) {
        return new MapStation(cell.stationId(), cell.station(), cell.position(), cell.standing(), 1);
    }

    MapStation plus(MapStation other) {
        return new MapStation(
                id,
                name,
                position,
                standing.compareTo(other.standing) <= 0 ? standing : other.standing,
                cells + other.cells);
    }
}
