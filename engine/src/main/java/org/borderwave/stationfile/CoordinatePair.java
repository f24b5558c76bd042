package org.borderwave.stationfile;

import java.util.HashSet;
import java.util.Set;
import org.borderwave.grid.Degrees;
import org.borderwave.territory.Position;

/** A latitude and a longitude in one cell, in either order. */
final class CoordinatePair {
    private CoordinatePair() {}

    /** Tries every place at which the text could divide, and takes the one that gives a point near these islands. */
    static Position parse(String written) {
        String text = written.replaceAll("^[(\\[]|[)\\]]$", "");
        Set<Position> readings = new HashSet<>();
        for (int i = 1; i < text.length() - 1; i++) {
            if (" ,;/".indexOf(text.charAt(i)) >= 0) {
                String first = text.substring(0, i).replaceAll("[ ,;/]+$", "");
                String second = text.substring(i + 1).replaceAll("^[ ,;/]+", "");
                add(readings, first, second);
                add(readings, second, first);
            }
        }
        if (readings.size() != 1) {
            throw new IllegalArgumentException("This is not clearly a latitude and a longitude in Ireland or the UK,"
                    + " such as 54.6378, -5.6594. Give each its own column.");
        }
        return readings.iterator().next();
    }

    private static void add(Set<Position> readings, String latitude, String longitude) {
        try {
            Position position = new Position(Degrees.parseLatitude(latitude), Degrees.parseLongitude(longitude));
            // A half that is a bare whole number is a piece of the other half: its minutes, or its decimals.
            boolean whole = latitude.matches("-?\\d+") || longitude.matches("-?\\d+");
            if (!whole && Math.abs(position.latitudeDeg() - 55) < 7 && Math.abs(position.longitudeDeg()) < 14) {
                readings.add(position);
            }
        } catch (IllegalArgumentException notHere) {
            // The text divides somewhere else.
        }
    }
}
