package org.borderwave.antenna;

import java.util.Comparator;
import java.util.stream.IntStream;

/** An antenna's pattern in one plane. */
public sealed interface PlanePattern permits HcmPlane, MeasuredPlane {
    /** The loss at any angle from the main direction, from 0 to 40 dB. */
    double lossDb(double angleDeg);

    /** The width of the lobe around the strongest direction, between its 3 dB points, to a degree; at most 360. */
    default int beamwidthDeg() {
        int peakDeg = IntStream.range(0, 360)
                .boxed()
                .min(Comparator.<Integer>comparingDouble(angleDeg -> lossDb(angleDeg)))
                .orElseThrow();
        double halfPowerDb = lossDb(peakDeg) + 10 * Math.log10(2);
        long tenths = IntStream.of(-1, 1)
                .mapToLong(side -> IntStream.rangeClosed(1, 3600)
                        .takeWhile(tenth -> lossDb(peakDeg + side * tenth / 10.0) <= halfPowerDb)
                        .count())
                .sum();
        return (int) Math.min(360, Math.round(tenths / 10.0));
    }
}
