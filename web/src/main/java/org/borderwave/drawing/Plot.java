package org.borderwave.drawing;

import java.util.ArrayList;
import java.util.List;

/** Builds a chart with two axes. Everything is given in the axes' own units. */
final class Plot {
    private static final int WIDTH = 360;
    private static final int HEIGHT = 215;
    private static final int LEFT = 36;
    private static final int RIGHT = WIDTH - 12;
    private static final int TOP = 26;
    private static final int BOTTOM = HEIGHT - 36;

    private final Axis across;
    private final Axis up;
    private final List<Drawing.Shape> shapes = new ArrayList<>();
    private final List<Drawing.Label> labels = new ArrayList<>();

    Plot(Axis across, String acrossTitle, Axis up, String upTitle) {
        this.across = across;
        this.up = up;
        var grid = new StringBuilder();
        for (double tick : across.ticks()) {
            grid.append('M').append(at(tick, up.low())).append('V').append(TOP);
            labels.add(new Drawing.Label("tick", Math.round(x(tick)), BOTTOM + 15, "middle", across.label(tick)));
        }
        for (double tick : up.ticks()) {
            grid.append('M').append(at(across.low(), tick)).append('H').append(RIGHT);
            labels.add(new Drawing.Label("tick", LEFT - 5, Math.round(y(tick)) + 4, "end", up.label(tick)));
        }
        draw("grid", grid.toString());
        labels.add(new Drawing.Label("tick", (LEFT + RIGHT) / 2, HEIGHT - 5, "middle", acrossTitle));
        labels.add(new Drawing.Label("tick", 0, 12, "start", upTitle));
    }

    /** A point for path data. */
    String at(double acrossValue, double upValue) {
        return Drawing.point(x(acrossValue), y(upValue));
    }

    void draw(String style, String path) {
        shapes.add(new Drawing.Shape(style, path));
    }

    void mark(String style, double acrossValue, double upValue) {
        draw(style, Drawing.circle(x(acrossValue), y(upValue), 3.5));
    }

    void level(String style, double upValue) {
        draw(style, "M" + at(across.low(), upValue) + "H" + RIGHT);
    }

    Drawing finish(String description) {
        return new Drawing(description, WIDTH, HEIGHT, List.copyOf(shapes), List.copyOf(labels));
    }

    private double x(double value) {
        return LEFT + across.share(value) * (RIGHT - LEFT);
    }

    private double y(double value) {
        return BOTTOM - up.share(value) * (BOTTOM - TOP);
    }
}
