package org.borderwave.assessment;

import java.util.List;
import org.borderwave.antenna.Beamwidths;
import org.borderwave.station.Antenna;
import org.borderwave.station.Carrier;
import org.borderwave.station.Cell;
import org.borderwave.station.Duplex;
import org.borderwave.station.Polarisation;
import org.borderwave.station.Site;
import org.borderwave.station.Technology;
import org.borderwave.territory.Country;
import org.borderwave.territory.Position;

/** Invented cells for tests. */
public final class SampleCells {
    /** About 5 km south of the border. */
    public static final Site DUNDALK = new Site("Dundalk", Country.IRELAND, new Position(54.01, -6.42), 20.0);

    private SampleCells() {}

    public static Carrier lte(double centreMhz, double bandwidthMhz, double eirpDbm) {
        return new Carrier(centreMhz, bandwidthMhz, eirpDbm, Technology.LTE, Duplex.FDD, "OFDM", null);
    }

    public static Carrier tdd(double centreMhz, double bandwidthMhz, double eirpDbm) {
        return new Carrier(centreMhz, bandwidthMhz, eirpDbm, Technology.LTE, Duplex.TDD, "OFDM", null);
    }

    public static Antenna sector(double azimuthDeg) {
        return new Antenna(30, azimuthDeg, 2.0, new Beamwidths(66.0, 10.0), "", Polarisation.M);
    }

    public static Antenna omni() {
        return new Antenna(30, null, null, new Beamwidths(null, null), "", Polarisation.M);
    }

    public static Cell cell(Site site, Antenna antenna, Carrier... carriers) {
        return new Cell(site, "1", antenna, List.of(carriers));
    }
}
