package org.borderwave.antenna;

/** The rule for a manufacturer's pattern: the two planes' losses add. Any electrical tilt is already in them. */
record SummedPlanes(MeasuredPlane horizontal, MeasuredPlane vertical, TiltedFrame frame) implements Combination {
    @Override
    public double lossDb(double offsetDeg, double elevationDeg) {
        double sum = horizontal.lossDb(frame.u(offsetDeg, elevationDeg))
                + vertical.lossDb(-frame.v(offsetDeg, elevationDeg));
        return Math.min(MeasuredPlane.MOST_LOSS_DB, sum);
    }

    @Override
    public double leastLossDb(Span offset, Span elevation) {
        Span v = frame.v(offset, elevation);
        double sum = horizontal.leastLossDb(frame.u(offset, elevation, v)) + vertical.leastLossDb(v.mirrored());
        return Math.min(MeasuredPlane.MOST_LOSS_DB, sum);
    }
}
