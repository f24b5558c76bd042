package org.borderwave.pdf;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A line chart, whose axes fit its points and its limit. Up to four series can be told apart without colour. */
public record PdfChart(
        String xLabel,
        String yLabel,
        List<Series> series,
        @Nullable Limit limit) {
    public PdfChart {
        series = List.copyOf(series);
    }

    /** A point that is not finite leaves a gap in its line. */
    public record Point(double x, double y) {}

    public record Series(String name, List<Point> points) {
        public Series {
            points = List.copyOf(points);
        }
    }

    /** A level line across the chart. */
    public record Limit(String name, double y) {}
}
