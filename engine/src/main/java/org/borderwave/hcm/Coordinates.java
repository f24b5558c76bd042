package org.borderwave.hcm;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.borderwave.territory.Position;

/** Field 4C: longitude, then latitude, to the second, as in 006W243054N0215. */
final class Coordinates {
    private static final Pattern FORM = Pattern.compile(
            "([0-9]{1,3})([EW])([ 0-5][0-9])([ 0-5][0-9]|60)([ 0-9][0-9])([NS])([ 0-5][0-9])([ 0-5][0-9]|60)");

    private Coordinates() {}

    static String exact(String text) {
        return format(parse(text));
    }

    static Position parse(String text) {
        Matcher parts = FORM.matcher(text.toUpperCase(Locale.ROOT));
        if (parts.matches()) {
            var position = new Position(degrees(parts, 5), degrees(parts, 1));
            if (Math.abs(position.latitudeDeg()) <= 90 && Math.abs(position.longitudeDeg()) <= 180) {
                return position;
            }
        }
        throw new IllegalArgumentException("This is not a longitude and a latitude in degrees, minutes and seconds,"
                + " written as in 006W243054N0215.");
    }

    static String format(Position position) {
        return format("%03d", position.longitudeDeg(), 'E', 'W') + format("%02d", position.latitudeDeg(), 'N', 'S');
    }

    private static String format(String wholeDegrees, double degrees, char positive, char negative) {
        long seconds = Math.round(Math.abs(degrees) * 3600);
        char hemisphere = degrees < 0 && seconds > 0 ? negative : positive;
        return String.format(
                Locale.ROOT, wholeDegrees + "%c%02d%02d", seconds / 3600, hemisphere, seconds / 60 % 60, seconds % 60);
    }

    private static double degrees(Matcher parts, int first) {
        int seconds = 3600 * whole(parts, first) + 60 * whole(parts, first + 2) + whole(parts, first + 3);
        return ("WS".contains(parts.group(first + 1)) ? -seconds : seconds) / 3600.0;
    }

    private static int whole(Matcher parts, int group) {
        return Integer.parseInt(parts.group(group).strip());
    }
}
