package org.borderwave.antenna;

/** Trigonometry in degrees. */
final class Angles {
    private Angles() {}

    static double sin(double degrees) {
        return Math.sin(Math.toRadians(degrees));
    }

    static double cos(double degrees) {
        return Math.cos(Math.toRadians(degrees));
    }

    /** Into −180° up to, but not including, 180°. */
    static double wrap(double degrees) {
        return degrees - 360 * Math.floor((degrees + 180) / 360);
    }
}
