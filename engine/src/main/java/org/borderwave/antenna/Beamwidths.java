package org.borderwave.antenna;

import org.jspecify.annotations.Nullable;

/** A pattern known only by its full 3 dB beamwidths, as in the table of MoU paragraph 6. */
public record Beamwidths(
        @Nullable Double horizontalDeg, @Nullable Double verticalDeg) implements AntennaPattern {
    /** The vertical beamwidth taken for an antenna that has a tilt but gives none. */
    public static final double ASSUMED_VERTICAL_DEG = 10;

    /** A wider beam counts as having no direction. */
    public static final double WIDEST_SECTOR_DEG = 192;

    private static final double WIDEST_EA_DEG = 130;

    @Override
    public PlanePattern horizontalPlane() {
        return horizontalShape();
    }

    @Override
    public PlanePattern verticalPlane() {
        return verticalShape();
    }

    /** nnnEA05 or nnnEC05, with n not rounded. */
    HcmPlane horizontalShape() {
        if (horizontalDeg == null || horizontalDeg > WIDEST_SECTOR_DEG) {
            return HcmPlane.NONE;
        }
        return HcmShapes.ellipse(horizontalDeg / 2, horizontalDeg <= WIDEST_EA_DEG ? 0 : 0.4, 0.05);
    }

    /** nnnTA10. */
    HcmPlane verticalShape() {
        return verticalDeg == null ? HcmPlane.NONE : HcmShapes.cosinePower(Math.min(89, verticalDeg / 2), 0.1);
    }
}
