package org.borderwave.pci;

import java.io.Serializable;

/** How a cell is named to those who may see it. */
public record CellName(long id, long stationId, String station, String sector) implements Serializable {
    public String title() {
        return station + ", sector " + sector;
    }
}
