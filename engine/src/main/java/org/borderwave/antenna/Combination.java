package org.borderwave.antenna;

/** Joins an antenna's two planes. Offsets are clockwise from its azimuth, and elevations upward from level. */
interface Combination {
    double lossDb(double offsetDeg, double elevationDeg);

    /** No direction within both spans has less loss. */
    double leastLossDb(Span offset, Span elevation);
}
