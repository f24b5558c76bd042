package org.borderwave.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.borderwave.text.Formats;

/** An antenna's loss in one plane: 0 dB at the rim, and 40 dB at the centre. */
final class PolarPlot {
    private static final int SIZE = 300;
    private static final double CENTRE = SIZE / 2.0;
    private static final double RADIUS = 116;
    private static final int DEPTH_DB = 40;

    private PolarPlot() {}

    /** Angles run clockwise, with 0° at the top. */
    static Drawing horizontal(DoubleUnaryOperator lossDb) {
        return of("Horizontal pattern", lossDb, 0, angle -> angle);
    }

    /** Angles run downward, with 0° at the right. */
    static Drawing vertical(DoubleUnaryOperator lossDb) {
        return of("Vertical pattern", lossDb, 90, angle -> angle > 180 ? angle - 360 : angle);
    }

    private static Drawing of(String name, DoubleUnaryOperator lossDb, int zeroAtDeg, DoubleUnaryOperator shownDeg) {
        var grid = new StringBuilder();
        List<Drawing.Label> labels = new ArrayList<>();
        for (int db = 0; db < DEPTH_DB; db += 10) {
            grid.append(Drawing.circle(CENTRE, CENTRE, radius(db)));
            labels.add(label("ring", 255, radius(db) - 12, db == 0 ? "0 dB" : "−" + db));
        }
        for (int angle = 0; angle < 360; angle += 30) {
            grid.append('M').append(at(0, 0)).append('L').append(at(angle + zeroAtDeg, RADIUS));
            labels.add(label("tick", angle + zeroAtDeg, RADIUS + 17, degrees(shownDeg.applyAsDouble(angle))));
        }
        var lobe = new StringBuilder();
        double peakDeg = 0;
        double leastDb = Double.POSITIVE_INFINITY;
        double mostDb = 0;
        for (int halves = 0; halves < 720; halves++) {
            double angle = halves / 2.0;
            double db = Math.min(DEPTH_DB, lossDb.applyAsDouble(angle));
            lobe.append(halves == 0 ? 'M' : 'L').append(at(angle + zeroAtDeg, radius(db)));
            peakDeg = db < leastDb ? angle : peakDeg;
            leastDb = Math.min(leastDb, db);
            mostDb = Math.max(mostDb, db);
        }
        String shape = mostDb - leastDb < 0.05
                ? "the same in every direction."
                : "strongest at " + degrees(shownDeg.applyAsDouble(peakDeg)) + ", and "
                        + Formats.fixed(lossDb.applyAsDouble((peakDeg + 180) % 360) - leastDb, 0)
                        + " dB weaker in the opposite direction.";
        return new Drawing(
                name + ": " + shape,
                SIZE,
                SIZE,
                List.of(new Drawing.Shape("grid", grid.toString()), new Drawing.Shape("lobe", lobe + "Z")),
                labels);
    }

    private static String degrees(double angleDeg) {
        return Formats.plain(angleDeg).replace('-', '−') + "°";
    }

    private static double radius(double lossDb) {
        return RADIUS * (1 - lossDb / DEPTH_DB);
    }

    private static Drawing.Label label(String style, double angleDeg, double radius, String text) {
        return new Drawing.Label(
                style, Math.round(x(angleDeg, radius)), Math.round(y(angleDeg, radius)) + 4, "middle", text);
    }

    private static String at(double angleDeg, double radius) {
        return Drawing.point(x(angleDeg, radius), y(angleDeg, radius));
    }

    private static double x(double angleDeg, double radius) {
        return CENTRE + radius * Math.sin(Math.toRadians(angleDeg));
    }

    private static double y(double angleDeg, double radius) {
        return CENTRE - radius * Math.cos(Math.toRadians(angleDeg));
    }
}
