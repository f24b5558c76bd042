package org.borderwave.antenna;

import java.util.function.DoubleUnaryOperator;

/** One plane of an HCM pattern, as relative field strength. */
final class HcmPlane implements PlanePattern {
    static final double LEAST_FIELD = 0.01;
    static final HcmPlane NONE = new HcmPlane(angle -> 1, 1);

    private final DoubleUnaryOperator shape;
    private final double floor;
    private final double[] peaksDeg;

    /** The peaks must include every local maximum of the shape. */
    HcmPlane(DoubleUnaryOperator shape, double floor, double... peaksDeg) {
        this.shape = shape;
        this.floor = Math.max(floor, LEAST_FIELD);
        this.peaksDeg = peaksDeg;
    }

    static double toLossDb(double field) {
        return field >= 1 ? 0 : -20 * Math.log10(Math.max(LEAST_FIELD, field));
    }

    @Override
    public double lossDb(double angleDeg) {
        return toLossDb(field(angleDeg));
    }

    double field(double angleDeg) {
        return Math.min(1, Math.max(floor, shape.applyAsDouble(Angles.wrap(angleDeg))));
    }

    /** The greatest field in a span is at one of its ends or at a peak inside it. */
    double mostField(Span span) {
        double most = Math.max(field(span.low()), field(span.high()));
        for (double peak : peaksDeg) {
            if (Math.abs(Angles.wrap(peak - span.middleDeg())) <= span.halfWidthDeg()) {
                most = Math.max(most, field(peak));
            }
        }
        return most;
    }
}
