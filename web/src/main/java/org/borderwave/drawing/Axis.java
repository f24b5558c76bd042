package org.borderwave.drawing;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.borderwave.text.Formats;

/** A range widened to round numbers, and the step between its ticks. */
record Axis(double low, double high, double step) {
    private static final int MOST_STEPS = 6;

    static Axis covering(double least, double most) {
        double span = most > least ? most - least : 1;
        double decade = Math.pow(10, Math.floor(Math.log10(span / MOST_STEPS)));
        double step = DoubleStream.of(1, 2, 5)
                .map(factor -> factor * decade)
                .filter(candidate -> span / candidate <= MOST_STEPS)
                .findFirst()
                .orElse(10 * decade);
        return new Axis(Math.floor(least / step) * step, Math.ceil((least + span) / step) * step, step);
    }

    /** From 0 at the low end to 1 at the high. */
    double share(double value) {
        return (value - low) / (high - low);
    }

    double[] ticks() {
        return IntStream.rangeClosed(0, (int) Math.round((high - low) / step))
                .mapToDouble(index -> low + index * step)
                .toArray();
    }

    String label(double tick) {
        return Formats.fixed(tick, (int) Math.max(0, -Math.floor(Math.log10(step) + 1e-9)));
    }
}
