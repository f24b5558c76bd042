package org.borderwave.stationfile;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.borderwave.stationfile.MappingQuestion.Choice;
import org.jspecify.annotations.Nullable;

/** Radiated power. Its scale and its reference antenna each come from the cell, the heading or the stated unit. */
final class PowerReader {
    private static final double DIPOLE_GAIN_DB = 2.15;
    private static final List<String> SCALES = List.of("dBm", "dBW", "W", "kW");
    private static final Pattern UNIT = Pattern.compile("(eirp|erp)?(dbm|dbw|kw|watts?|w)?(eirp|erp)?");

    /** Either part is empty when unstated. */
    private record Unit(String scale, String reference) {
        Unit or(Unit other) {
            return new Unit(scale.isEmpty() ? other.scale : scale, reference.isEmpty() ? other.reference : reference);
        }
    }

    private static final Unit UNSTATED = new Unit("", "");

    private final Unit ofHeading;
    private final String title;

    PowerReader(Columns columns) {
        Unit unit = UNSTATED;
        for (String word : columns.headingWords(StationField.POWER)) {
            Matcher parts = UNIT.matcher(word);
            // In maxeirp the reference is joined to another word.
            String reference =
                    word.contains("eirp") ? "eirp" : word.matches("(max|total|power)?erp(power)?") ? "erp" : "";
            unit = unit.or(parts.matches() ? unit(word) : new Unit("", reference));
        }
        ofHeading = unit;
        title = columns.title(StationField.POWER);
    }

    @Nullable
    Double eirpDbm(RowValues row) {
        row.require(StationField.POWER);
        Unit stated = row.parse(StationField.POWER_UNIT, text -> unit(Heading.key(text)));
        if (row.failed().contains(StationField.POWER_UNIT)) {
            return null;
        }
        return row.parse(StationField.POWER, text -> {
            Unit inCell = unit(row.figure(StationField.POWER, text, false).unit());
            Unit other = stated == null ? UNSTATED : stated;
            // A unit column is as close to the value as the cell itself; a default only fills what is left unsaid.
            Unit unit = row.headingWords(StationField.POWER_UNIT).isEmpty()
                    ? inCell.or(ofHeading).or(other)
                    : inCell.or(other).or(ofHeading);
            if (unit.scale().isEmpty() || unit.reference().isEmpty()) {
                throw question(unit);
            }
            double value = row.figure(StationField.POWER, text, unit.scale().equals("w"))
                    .value();
            return dbm(value, unit.scale()) + (unit.reference().equals("erp") ? DIPOLE_GAIN_DB : 0);
        });
    }

    private static double dbm(double value, String scale) {
        if (scale.startsWith("db")) {
            return scale.equals("dbm") ? value : value + 30;
        }
        if (value <= 0) {
            throw new IllegalArgumentException("A power in watts must be above 0.");
        }
        return 10 * Math.log10(value) + (scale.equals("w") ? 30 : 60);
    }

    private static Unit unit(String key) {
        if (key.isEmpty()) {
            return UNSTATED;
        }
        Matcher parts = UNIT.matcher(key);
        if (!parts.matches()) {
            throw new IllegalArgumentException(
                    "The unit is not understood. Use dBm, dBW, W or kW, with e.i.r.p. or e.r.p.");
        }
        String scale = parts.group(2) == null ? "" : parts.group(2).replaceFirst("watts?", "w");
        String reference = parts.group(1) != null ? parts.group(1) : parts.group(3);
        return new Unit(scale, reference == null ? "" : reference);
    }

    private Undecided question(Unit known) {
        List<Choice> choices = new ArrayList<>();
        for (String reference : List.of("eirp", "erp")) {
            for (String scale : SCALES) {
                if ((known.scale().isEmpty() || known.scale().equalsIgnoreCase(scale))
                        && (known.reference().isEmpty() || known.reference().equals(reference))) {
                    choices.add(new Choice(
                            scale + "-" + reference, scale + " " + (reference.equals("erp") ? "e.r.p." : "e.i.r.p.")));
                }
            }
        }
        String caution = known.reference().isEmpty()
                ? " It must be the radiated power, e.i.r.p. or e.r.p., which includes the antenna's gain."
                : "";
        return new Undecided(StationField.POWER_UNIT, "In what unit is “" + title + "”?" + caution, choices);
    }
}
