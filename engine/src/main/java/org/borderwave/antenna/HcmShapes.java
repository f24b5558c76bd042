package org.borderwave.antenna;

import static java.lang.Math.sqrt;
import static org.borderwave.antenna.Angles.cos;
import static org.borderwave.antenna.Angles.sin;

import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;

/** The families of pattern that HCM Annex 6 defines, and their codes: three digits n, two letters, two digits r. */
final class HcmShapes {
    private static final Pattern CODE = Pattern.compile("[0-9]{3}[A-Z]{2}[0-9]{2}");

    private HcmShapes() {}

    static HcmPlane parse(String code) {
        if (!CODE.matcher(code).matches()) {
            throw new IllegalArgumentException(
                    "An HCM code is three digits, two capital letters and two digits, as in 033EA05.");
        }
        int n = Integer.parseInt(code.substring(0, 3));
        String letters = code.substring(3, 5);
        double floor = Integer.parseInt(code.substring(5)) / 100.0;
        return switch (letters.charAt(0) == 'P' ? "TA" : letters) {
            case "ND" -> HcmPlane.NONE;
            case "EA" -> ellipse(within(code, n, 1, 65), 0, floor);
            case "EB" -> ellipse(within(code, n, 1, 79), 0.2, floor);
            case "EC" -> ellipse(within(code, n, 1, 96), 0.4, floor);
            case "DE" -> new HcmPlane(pair(lobe(within(code, n, 1, 65), 0), 180), floor, 0, 180);
            case "LA" -> cosineLobe(within(code, n, 1, 120), floor);
            case "KA" -> cardioid(within(code, n, 0, 100) / 100.0, floor);
            case "CA", "CB", "CC" -> clover(within(code, n, 0, 100) / 100.0, letters.charAt(1) - 'A' + 2, floor);
            case "TA" -> cosinePower(within(code, n, 1, 890) / 10.0, floor);
            default -> twoBeams(code, n, floor);
        };
    }

    static HcmPlane ellipse(double halfWidthDeg, double shift, double floor) {
        return new HcmPlane(lobe(halfWidthDeg, shift), floor, 0, 180);
    }

    static HcmPlane cosinePower(double halfWidthDeg, double floor) {
        double power = -0.1505 / Math.log10(cos(halfWidthDeg));
        return new HcmPlane(x -> Math.pow(Math.max(0, cos(x)), power), floor, 0);
    }

    private static HcmPlane cosineLobe(int n, double floor) {
        return new HcmPlane(x -> Math.abs(x) <= 1.5 * n ? cos(90 * (1 - cos(60 * x / n))) : 0, floor, 0);
    }

    private static HcmPlane cardioid(double rear, double floor) {
        return new HcmPlane(x -> offsetCircle(rear, cos(x)), floor, 0);
    }

    private static HcmPlane clover(double least, int lobes, double floor) {
        double apart = 360.0 / lobes;
        return new HcmPlane(
                x -> sqrt(offsetCircle(least * least, cos(lobes * x))), floor, 0, apart, 2 * apart, 3 * apart);
    }

    private static HcmPlane twoBeams(String code, int n, double floor) {
        char family = code.charAt(3);
        int step = code.charAt(4) - 'A';
        if ((family != 'V' && family != 'W') || step > 8) {
            throw new IllegalArgumentException("The HCM code " + code + " names no known family of patterns.");
        }
        int hundreds = n / 100;
        double apart = 2.0 * (n % 100);
        DoubleUnaryOperator beams = pair(lobe(15 + 5 * hundreds, Math.max(0.00001, step * 0.05)), apart);
        if (family == 'V') {
            return new HcmPlane(beams, floor, 0, 180, apart, apart + 180);
        }
        double outside = (code.charAt(5) - '0') / 20.0;
        double between = 0.35 + (code.charAt(6) - '0') / 20.0;
        DoubleUnaryOperator shape = x -> Math.max(beams.applyAsDouble(x), x >= 0 && x <= apart ? between : outside);
        // Beams over 180° apart make the floor step at 180°, so both sides of that count as peaks.
        return new HcmPlane(shape, 0, 0, 180, 180 - 1e-9, apart, apart + 180);
    }

    private static DoubleUnaryOperator pair(DoubleUnaryOperator lobe, double apartDeg) {
        return x -> Math.max(lobe.applyAsDouble(x), lobe.applyAsDouble(x - apartDeg));
    }

    /** An ellipse seen from a point on its axis. In the codes' ranges it peaks only straight ahead and behind. */
    private static DoubleUnaryOperator lobe(double halfWidthDeg, double shift) {
        double q = (1 + shift) * (1 + shift) / 4;
        double m = (1 - shift) / 2;
        double offCentre = cos(halfWidthDeg) / sqrt(2) - m;
        double b = q / 2 * sin(halfWidthDeg) * sin(halfWidthDeg) / (q - offCentre * offCentre);
        return x -> {
            double c = cos(x);
            return (b * m * c + sqrt(Math.max(0, b * q * ((b - shift) * c * c + shift)))) / ((b - q) * c * c + q);
        };
    }

    private static double offsetCircle(double p, double c) {
        return ((1 - p) * c + sqrt((1 - p) * (1 - p) * c * c + 4 * p)) / 2;
    }

    private static int within(String code, int n, int least, int most) {
        if (n < least || n > most) {
            throw new IllegalArgumentException(
                    "In the HCM code " + code + " the first number must be from " + least + " to " + most + ".");
        }
        return n;
    }
}
