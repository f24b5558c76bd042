package org.borderwave.pdf;

import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/** An axis that runs between two multiples of a round step. */
record ChartAxis(BigDecimal step, long first, long last) {
    static ChartAxis spanning(DoubleStream values) {
        DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
        double low = range.getCount() == 0 ? 0 : range.getMin();
        double high = range.getCount() == 0 ? 0 : range.getMax();
        double least = 1e-6 * Math.max(1, Math.abs(low));
        if (high - low < least) {
            low -= Math.max(1, least);
            high += Math.max(1, least);
        }
        double rough = (high - low) / 7;
        int exponent = (int) Math.floor(Math.log10(rough));
        double digit = rough / Math.pow(10, exponent);
        var step = BigDecimal.valueOf(digit <= 1 ? 1 : digit <= 2 ? 2 : digit <= 5 ? 5 : 10, -exponent);
        return new ChartAxis(
                step, (long) Math.floor(low / step.doubleValue()), (long) Math.ceil(high / step.doubleValue()));
    }

    List<BigDecimal> ticks() {
        return LongStream.rangeClosed(first, last)
                .mapToObj(i -> step.multiply(BigDecimal.valueOf(i)).stripTrailingZeros())
                .toList();
    }

    /** From 0 at the axis's start to 1 at its end. */
    float share(double value) {
        return (float) ((value / step.doubleValue() - first) / (last - first));
    }
}
