package org.borderwave.coordination;

import java.util.List;
import org.borderwave.antenna.HcmCodes;
import org.borderwave.station.Antenna;
import org.borderwave.station.Carrier;
import org.borderwave.station.Cell;
import org.borderwave.station.Polarisation;
import org.borderwave.station.Site;
import org.jspecify.annotations.Nullable;

/** The stored form of a cell that came in an Annex 2A file, whose pattern is always a pair of codes. */
record ReceivedCell(
        Site site,
        String sector,
        double heightM,
        @Nullable Double azimuthDeg,
        @Nullable Double tiltDeg,
        String horizontalCode,
        String verticalCode,
        String antennaReference,
        Polarisation polarisation,
        List<Carrier> carriers) {

    static ReceivedCell of(Cell cell) {
        Antenna antenna = cell.antenna();
        var codes = (HcmCodes) antenna.pattern();
        return new ReceivedCell(
                cell.site(),
                cell.sector(),
                antenna.heightM(),
                antenna.azimuthDeg(),
                antenna.tiltDeg(),
                codes.horizontal(),
                codes.vertical(),
                antenna.reference(),
                antenna.polarisation(),
                cell.carriers());
    }

    Cell cell() {
        var antenna = new Antenna(
                heightM,
                azimuthDeg,
                tiltDeg,
                new HcmCodes(horizontalCode, verticalCode),
                antennaReference,
                polarisation);
        return new Cell(site, sector, antenna, carriers);
    }
}
