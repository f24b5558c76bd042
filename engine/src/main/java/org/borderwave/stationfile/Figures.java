package org.borderwave.stationfile;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.borderwave.sheet.SheetRow;
import org.borderwave.stationfile.MappingQuestion.Choice;

/** Reads a number, and any unit after it, by one file's habits of decimal marks and thousands. */
final class Figures {
    private static final char UNKNOWN = '?';
    private static final Pattern PLAIN = Pattern.compile("-?(?:\\d{1,15}|\\d{1,15}\\.(?:\\d{1,2}|\\d{4,}))");
    private static final Pattern WITH_UNIT =
            Pattern.compile("([-+]?[.,]?\\d(?:[\\d.,]|[ '’](?=\\d{3}))*+)([eE][-+]?\\d{1,2})? *+(\\D*)");
    private static final Pattern SIMPLE = Pattern.compile("[-+]?\\d*[.,]?\\d*");
    private static final Pattern EITHER_WAY = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern GROUPED =
            Pattern.compile("([-+]?[1-9]\\d{0,2}([., '’])\\d{3}(?:\\2\\d{3})*)(?:(?!\\2)[.,](\\d+))?");
    private static final Pattern FRACTION = Pattern.compile("[-+−]?\\d+[.,]\\d+");

    /** Ofcom groups decimals: its 2.000,000 is two, where a German's is two thousand. */
    private static final Pattern GROUPED_DECIMALS = Pattern.compile("\\d{1,3}\\.\\d{3},\\d{3}");

    private final char decimalMark;
    private final boolean groupsDecimals;

    /** The unit is in lower case without punctuation, and empty when there is none. */
    record Figure(double value, String unit) {}

    private Figures(char decimalMark, boolean groupsDecimals) {
        this.groupsDecimals = groupsDecimals;
        this.decimalMark = decimalMark;
    }

    /** Takes the decimal mark from the mapping, or else from the values that can only be read one way. */
    static Figures of(Columns columns, List<SheetRow> samples, boolean semicolons) {
        String stated = columns.defaultOf(StationField.DECIMAL_MARK).toLowerCase(Locale.ROOT);
        if (!stated.isEmpty()) {
            return new Figures(
                    switch (stated) {
                        case "point", "." -> '.';
                        case "comma", "," -> ',';
                        default -> UNKNOWN;
                    },
                    stated.equals("point") || stated.equals("."));
        }
        boolean points = false;
        boolean commas = false;
        boolean groupsDecimals = false;
        for (StationField field : StationField.values()) {
            int column = field.isFreeText() || field == StationField.PATTERN ? -1 : columns.index(field);
            for (SheetRow row : column < 0 ? List.<SheetRow>of() : samples) {
                String value = row.get(column);
                groupsDecimals |= value.startsWith("0.")
                        && GROUPED_DECIMALS.matcher(value).matches();
                if (!row.storedAsNumber(column)
                        && FRACTION.matcher(value).matches()
                        && !EITHER_WAY.matcher(value).matches()) {
                    points |= value.contains(".");
                    commas |= value.contains(",");
                }
            }
        }
        return new Figures(
                points != commas ? (points ? '.' : ',') : points || semicolons ? UNKNOWN : '.', groupsDecimals);
    }

    /** The unit alone, which may decide whether the number can run into thousands. */
    static String unit(String text) {
        Matcher parts = WITH_UNIT.matcher(tidy(text));
        return parts.matches() && !parts.group(3).isEmpty() ? Heading.key(parts.group(3)) : "";
    }

    /**
     * Throws IllegalArgumentException for what is no number.
     *
     * @param mayBeThousands whether 1,500 could be fifteen hundred; otherwise a single mark is the decimal mark
     */
    Figure read(String text, boolean mayBeThousands) {
        if (PLAIN.matcher(text).matches()) {
            return new Figure(Double.parseDouble(text) + 0.0, "");
        }
        Matcher parts = WITH_UNIT.matcher(tidy(text));
        if (!parts.matches()) {
            throw notANumber();
        }
        String suffix = parts.group(3);
        String unit = Heading.key(suffix);
        if (unit.isEmpty() && !suffix.isEmpty()) {
            if (!suffix.equals("°") && !suffix.equals("º")) {
                throw notANumber();
            }
            unit = "deg";
        }
        String exponent = parts.group(2) == null ? "" : parts.group(2);
        String digits = digits(parts.group(1), mayBeThousands && exponent.isEmpty());
        return new Figure(Double.parseDouble(digits + exponent) + 0.0, unit);
    }

    private String digits(String written, boolean mayBeThousands) {
        if (mayBeThousands && EITHER_WAY.matcher(written).matches()) {
            if (decimalMark == UNKNOWN) {
                throw question(written);
            }
            return written.indexOf(decimalMark) >= 0 ? written.replace(',', '.') : written.replaceAll("[.,]", "");
        }
        if (SIMPLE.matcher(written).matches()) {
            return written.replace(',', '.');
        }
        if (GROUPED_DECIMALS.matcher(written).matches() && decimalMark != ',') {
            if (!groupsDecimals) {
                throw question(written);
            }
            return written.replace(",", "");
        }
        Matcher grouped = GROUPED.matcher(written);
        if (!grouped.matches()) {
            throw notANumber();
        }
        return grouped.group(1).replace(grouped.group(2), "")
                + (grouped.group(3) == null ? "" : "." + grouped.group(3));
    }

    private static Undecided question(String written) {
        return new Undecided(
                StationField.DECIMAL_MARK,
                "Is the decimal mark a point or a comma? " + written + " can be read either way.",
                List.of(new Choice("point", "A point: 1,500.25"), new Choice("comma", "A comma: 1.500,25")));
    }

    private static String tidy(String text) {
        return text.replace('−', '-')
                .replace('–', '-')
                .replace('\u00A0', ' ')
                .replace('\u202F', ' ')
                .replace('\u2009', ' ');
    }

    private static IllegalArgumentException notANumber() {
        return new IllegalArgumentException("This is not a number.");
    }
}
