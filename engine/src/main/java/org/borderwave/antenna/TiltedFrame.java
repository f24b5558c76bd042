package org.borderwave.antenna;

import static org.borderwave.antenna.Angles.cos;
import static org.borderwave.antenna.Angles.sin;

/** Turns a direction into the frame of a mechanically tilted antenna: u across it, v above its axis. */
final class TiltedFrame {
    private final double sinTilt;
    private final double cosTilt;

    TiltedFrame(double upwardTiltDeg) {
        sinTilt = sin(upwardTiltDeg);
        cosTilt = cos(upwardTiltDeg);
    }

    double u(double offsetDeg, double elevationDeg) {
        double level = cos(elevationDeg);
        return Math.toDegrees(
                Math.atan2(level * sin(offsetDeg), level * cos(offsetDeg) * cosTilt + sin(elevationDeg) * sinTilt));
    }

    double v(double offsetDeg, double elevationDeg) {
        double sine = sin(elevationDeg) * cosTilt - cos(elevationDeg) * cos(offsetDeg) * sinTilt;
        return Math.toDegrees(Math.asin(Math.max(-1, Math.min(1, sine))));
    }

    /** v changes no faster than the elevation does, nor than sin(tilt) times the offset. */
    Span v(Span offset, Span elevation) {
        return new Span(
                v(offset.middleDeg(), elevation.middleDeg()),
                elevation.halfWidthDeg() + offset.halfWidthDeg() * Math.abs(sinTilt));
    }

    /** A rotation keeps the length of an arc, and an arc at height v changes u by at most its length over cos v. */
    Span u(Span offset, Span elevation, Span v) {
        double halfWidth = (offset.halfWidthDeg() + elevation.halfWidthDeg()) / cos(v.steepest());
        return new Span(u(offset.middleDeg(), elevation.middleDeg()), Math.min(180, halfWidth));
    }
}
