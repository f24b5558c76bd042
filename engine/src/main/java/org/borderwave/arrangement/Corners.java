package org.borderwave.arrangement;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.borderwave.grid.Degrees;
import org.borderwave.territory.Position;

/** A polygon as text: one corner a line, latitude and then longitude. */
public final class Corners {
    private static final int LONGEST_TEXT = 20_000;

    // The first that cuts a line in two is taken, so that a decimal comma survives beside any other separator.
    private static final List<String> SEPARATORS = List.of("[;\\t]", ",\\h+", "\\h+", ",");

    private Corners() {}

    /** Throws {@link IllegalArgumentException} with a sentence fit to show beside the field. */
    public static List<Position> parse(String text) {
        if (text.length() > LONGEST_TEXT) {
            throw new IllegalArgumentException("A polygon can have at most " + Area.MAX_CORNERS + " corners.");
        }
        List<Position> corners = new ArrayList<>();
        List<String> lines =
                text.replace("\ufeff", "").replace('\u00a0', ' ').lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            try {
                if (!lines.get(i).isBlank()) {
                    corners.add(corner(lines.get(i).strip()));
                }
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException("Line " + (i + 1) + ": " + e.getMessage(), e);
            }
        }
        // Mapping tools repeat the first corner at the end.
        if (corners.size() > 1 && corners.get(0).equals(corners.get(corners.size() - 1))) {
            corners.remove(corners.size() - 1);
        }
        return corners;
    }

    public static String format(List<Position> corners) {
        return corners.stream().map(Corners::format).collect(Collectors.joining("\n"));
    }

    public static String format(Position corner) {
        return Wording.plain(corner.latitudeDeg()) + ", " + Wording.plain(corner.longitudeDeg());
    }

    private static Position corner(String line) {
        for (String separator : SEPARATORS) {
            String[] parts = line.split(separator, -1);
            if (parts.length == 2) {
                return new Position(Degrees.parseLatitude(parts[0].strip()), Degrees.parseLongitude(parts[1].strip()));
            }
        }
        throw new IllegalArgumentException("Give a latitude and a longitude, such as 54.35, -7.63.");
    }
}
