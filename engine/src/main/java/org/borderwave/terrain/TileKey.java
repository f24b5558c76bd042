package org.borderwave.terrain;

import java.io.Serializable;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A one-degree tile, known by its south-west corner. */
public record TileKey(int southDeg, int westDeg) implements Comparable<TileKey>, Serializable {
    private static final Pattern NAME = Pattern.compile("([NS])(\\d{2})([EW])(\\d{3})");

    public TileKey {
        if (!exists(southDeg, westDeg)) {
            throw new IllegalArgumentException("No tile has its south-west corner at " + southDeg + ", " + westDeg);
        }
    }

    /** Reads the name, such as N54W007, with which a file's name starts, in any letter case. */
    public static Optional<TileKey> fromName(String name) {
        Matcher parts = NAME.matcher(name.toUpperCase(Locale.ROOT));
        if (!parts.lookingAt()) {
            return Optional.empty();
        }
        int south = Integer.parseInt(parts.group(2)) * (parts.group(1).equals("N") ? 1 : -1);
        int west = Integer.parseInt(parts.group(4)) * (parts.group(3).equals("E") ? 1 : -1);
        return exists(south, west) ? Optional.of(new TileKey(south, west)) : Optional.empty();
    }

    static boolean exists(int southDeg, int westDeg) {
        return southDeg >= -90 && southDeg < 90 && westDeg >= -180 && westDeg < 180;
    }

    /** Such as N54W007. */
    public String name() {
        return String.format(
                Locale.ROOT,
                "%s%02d%s%03d",
                southDeg < 0 ? "S" : "N",
                Math.abs(southDeg),
                westDeg < 0 ? "W" : "E",
                Math.abs(westDeg));
    }

    @Override
    public int compareTo(TileKey other) {
        return Comparator.comparingInt(TileKey::southDeg)
                .thenComparingInt(TileKey::westDeg)
                .compare(this, other);
    }
}
