package org.borderwave.drawing;

import java.io.Serializable;
import java.util.List;

/**
 * What {@code bw:drawing} writes as SVG. Styles are CSS classes.
 *
 * @param description what the picture shows, in words, for those who cannot see it
 */
public record Drawing(String description, int width, int height, List<Shape> shapes, List<Label> labels)
        implements Serializable {

    /** SVG path data. */
    public record Shape(String style, String path) implements Serializable {}

    /** Text, whose anchor is "start", "middle" or "end". */
    public record Label(String style, long x, long y, String anchor, String text) implements Serializable {}

    static String point(double x, double y) {
        return Math.round(x * 10) / 10.0 + " " + Math.round(y * 10) / 10.0;
    }

    static String circle(double x, double y, double radius) {
        String arc = "A" + point(radius, radius) + " 0 1 0 ";
        return "M" + point(x - radius, y) + arc + point(x + radius, y) + arc + point(x - radius, y);
    }
}
