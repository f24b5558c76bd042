package org.borderwave.station;

import java.io.Serializable;
import org.borderwave.antenna.AntennaPattern;
import org.jspecify.annotations.Nullable;

/**
 * A cell's antenna, as mounted.
 *
 * @param heightM above ground
 * @param azimuthDeg clockwise from true north; null when the antenna has no direction
 * @param tiltDeg positive downward
 * @param reference the manufacturer's reference (MoU paragraph 6); empty when not given
 */
public record Antenna(
        double heightM,
        @Nullable Double azimuthDeg,
        @Nullable Double tiltDeg,
        AntennaPattern pattern,
        String reference,
        Polarisation polarisation)
        implements Serializable {

    public Antenna withHeightM(double changed) {
        return new Antenna(changed, azimuthDeg, tiltDeg, pattern, reference, polarisation);
    }

    public Antenna withAzimuthDeg(double changed) {
        return new Antenna(heightM, changed, tiltDeg, pattern, reference, polarisation);
    }

    public Antenna withTiltDeg(double changed) {
        return new Antenna(heightM, azimuthDeg, changed, pattern, reference, polarisation);
    }
}
