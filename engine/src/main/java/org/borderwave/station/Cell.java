package org.borderwave.station;

import java.io.Serializable;
import java.util.List;

/** Every parameter of one sector: the unit of verdicts, of coordination and of the paragraph 6 list. */
public record Cell(Site site, String sector, Antenna antenna, List<Carrier> carriers) implements Serializable {
    public Cell {
        carriers = List.copyOf(carriers);
    }

    public Cell withAntenna(Antenna changed) {
        return new Cell(site, sector, changed, carriers);
    }

    public Cell withCarriers(List<Carrier> changed) {
        return new Cell(site, sector, antenna, changed);
    }
}
