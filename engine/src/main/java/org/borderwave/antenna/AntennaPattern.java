package org.borderwave.antenna;

import java.io.Serializable;

/** How an antenna's gain falls away from its main direction. */
public sealed interface AntennaPattern extends Serializable permits Beamwidths, HcmCodes, MeasuredPattern {
    /** Angles run clockwise from the azimuth. */
    PlanePattern horizontalPlane();

    /** Angles run downward, and leave out any tilt that is given apart from the pattern's shape. */
    PlanePattern verticalPlane();
}
