package org.borderwave.antenna;

import java.util.List;

/** One plane of a manufacturer's pattern, interpolated in decibels between whole degrees. */
final class MeasuredPlane implements PlanePattern {
    static final double MOST_LOSS_DB = 40;

    private final double[] losses;

    MeasuredPlane(List<Double> lossesDb) {
        losses = lossesDb.stream().mapToDouble(Double::doubleValue).toArray();
    }

    @Override
    public double lossDb(double angleDeg) {
        int before = (int) Math.floor(angleDeg);
        return Math.min(MOST_LOSS_DB, at(before) + (angleDeg - before) * (at(before + 1) - at(before)));
    }

    double leastLossDb(Span span) {
        double least = Math.min(lossDb(span.low()), lossDb(span.high()));
        for (int degree = (int) Math.ceil(span.low()); degree < span.high(); degree++) {
            least = Math.min(least, at(degree));
        }
        return least;
    }

    private double at(int degree) {
        return losses[Math.floorMod(degree, losses.length)];
    }
}
