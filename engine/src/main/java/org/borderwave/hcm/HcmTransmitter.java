package org.borderwave.hcm;

import java.io.Serializable;
import org.borderwave.station.Antenna;
import org.borderwave.station.Carrier;
import org.borderwave.territory.Position;
import org.jspecify.annotations.Nullable;

/**
 * A record in Borderwave's units, whatever its country and band.
 *
 * @param record counts from 1
 * @param country an ITU symbol
 * @param sector as 13Z echoes it, or else the antenna's number among those of its station
 */
public record HcmTransmitter(
        int record,
        String name,
        String country,
        Position position,
        @Nullable Double groundM,
        String sector,
        Antenna antenna,
        Carrier carrier)
        implements Serializable {}
