package org.borderwave.grid;

import java.io.Serializable;
import org.borderwave.territory.Position;

/** An easting and a northing on one national grid. */
public record GridPoint(NationalGrid grid, double eastM, double northM) implements Serializable {
    public Position toWgs84() {
        return grid.toWgs84(eastM, northM);
    }
}
