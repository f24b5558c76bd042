package org.borderwave.offline;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.borderwave.propagation.RadioPath;
import org.borderwave.propagation.SeaZone;
import org.borderwave.propagation.Surroundings;
import org.borderwave.sheet.SheetRow;
import org.jspecify.annotations.Nullable;

/** A row of a file of paths. */
record PathRow(SheetRow row, Map<String, Integer> columns) {
    static final List<String> HEADINGS = List.of(
            "case",
            "frequency_mhz",
            "time_percent",
            "land_km",
            "sea_km",
            "sea_zone",
            "h1_m",
            "ha_m",
            "h2_m",
            "area",
            "r2_m",
            "r1_m",
            "tca_deg",
            "eff1_deg",
            "tx_ground_m",
            "rx_ground_m");

    // No input of a path runs into thousands with a separator, so a lone comma is a decimal comma.
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d{1,2})?");
    private static final Pattern MAYBE_THOUSANDS = Pattern.compile("-?[1-4],\\d{3}");

    static String key(String heading) {
        return heading.toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", " ")
                .strip()
                .replace(' ', '_');
    }

    String name() {
        return text("case");
    }

    /** Throws IllegalArgumentException, naming the column where it can. */
    RadioPath path() {
        double seaKm = number("sea_km");
        return new RadioPath(
                number("frequency_mhz"),
                number("time_percent"),
                number("land_km"),
                seaKm,
                seaKm == 0 && text("sea_zone").isEmpty() ? SeaZone.COLD_SEA : choice("sea_zone", SeaZone.values()),
                number("h1_m"),
                number("ha_m"),
                number("h2_m"),
                choice("area", Surroundings.values()),
                number("r2_m"),
                optional("r1_m"),
                optional("tca_deg"),
                optional("eff1_deg"),
                text("tx_ground_m").isEmpty() ? 0 : number("tx_ground_m"),
                text("rx_ground_m").isEmpty() ? 0 : number("rx_ground_m"));
    }

    private String text(String heading) {
        Integer column = columns.get(heading);
        return column == null ? "" : row.get(column);
    }

    private @Nullable Double optional(String heading) {
        return text(heading).isEmpty() ? null : Double.valueOf(number(heading));
    }

    private double number(String heading) {
        String text = text(heading).replace('−', '-');
        if (MAYBE_THOUSANDS.matcher(text).matches()
                && row.values().stream().anyMatch(it -> it.matches("-?\\d+\\.\\d+"))) {
            throw fault(heading, "the row mixes decimal points and commas. Leave out thousands separators");
        }
        if (!NUMBER.matcher(text.replace(',', '.')).matches()) {
            throw fault(heading, "a number is needed");
        }
        return Double.parseDouble(text.replace(',', '.'));
    }

    private <T extends Enum<T>> T choice(String heading, T[] values) {
        StringBuilder names = new StringBuilder();
        for (T value : values) {
            if (key(value.name()).equals(key(text(heading)))) {
                return value;
            }
            names.append(names.isEmpty() ? "" : ", ").append(key(value.name()).replace('_', '-'));
        }
        throw fault(heading, "use one of " + names);
    }

    private IllegalArgumentException fault(String heading, String cause) {
        return new IllegalArgumentException(heading + " “" + text(heading) + "”: " + cause);
    }
}
