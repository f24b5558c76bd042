package org.borderwave.antenna;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A pattern as mounted: the loss toward any bearing and elevation. */
public final class Beam {
    private final Combination planes;
    private final @Nullable Double azimuthDeg;

    /**
     * @param azimuthDeg without one, the antenna is taken to face every point
     * @param tiltDeg positive downward
     */
    public Beam(AntennaPattern pattern, @Nullable Double azimuthDeg, @Nullable Double tiltDeg) {
        this.azimuthDeg = azimuthDeg;
        double upward = tiltDeg == null ? 0 : -tiltDeg;
        if (pattern instanceof Beamwidths widths) {
            Beamwidths used = widths.verticalDeg() == null && tiltDeg != null
                    ? new Beamwidths(widths.horizontalDeg(), Beamwidths.ASSUMED_VERTICAL_DEG)
                    : widths;
            planes = used.verticalDeg() == null
                    ? new MechanicalTilt(used.horizontalShape(), HcmPlane.NONE, new TiltedFrame(0))
                    : new ElectricalTilt(used.horizontalShape(), used.verticalShape(), upward);
        } else if (pattern instanceof HcmCodes codes) {
            planes = combine(codes, upward);
        } else {
            var measured = (MeasuredPattern) pattern;
            planes = new SummedPlanes(
                    new MeasuredPlane(azimuthDeg == null ? List.of(0.0) : measured.horizontalLossDb()),
                    new MeasuredPlane(measured.verticalLossDb()),
                    new TiltedFrame(upward));
        }
    }

    public double lossDb(double bearingDeg, double elevationDeg) {
        return planes.lossDb(azimuthDeg == null ? 0 : Angles.wrap(bearingDeg - azimuthDeg), elevationDeg);
    }

    /** No direction within the half-width of the bearing, and between the two elevations, has less loss. */
    public double leastLossDb(double bearingDeg, double halfWidthDeg, double lowestDeg, double highestDeg) {
        return planes.leastLossDb(
                azimuthDeg == null ? new Span(0, 0) : new Span(bearingDeg - azimuthDeg, halfWidthDeg),
                new Span((lowestDeg + highestDeg) / 2, (highestDeg - lowestDeg) / 2));
    }

    private static Combination combine(HcmCodes codes, double upwardTiltDeg) {
        HcmPlane horizontal = HcmShapes.parse(codes.horizontal());
        HcmPlane vertical = HcmShapes.parse(codes.vertical());
        String letters = codes.vertical().substring(3, 5);
        if (letters.equals("TA")) {
            return new ElectricalTilt(horizontal, vertical, upwardTiltDeg);
        }
        var frame = new TiltedFrame(upwardTiltDeg);
        return letters.charAt(0) == 'P'
                ? new MixedTilt(horizontal, vertical, letters.charAt(1) - 'A', frame)
                : new MechanicalTilt(horizontal, vertical, frame);
    }
}
