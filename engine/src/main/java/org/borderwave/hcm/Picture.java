package org.borderwave.hcm;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** The form that a field's value takes. */
@FunctionalInterface
interface Picture {
    DateTimeFormatter DAY_MONTH_YEAR =
            DateTimeFormatter.ofPattern("ddMMuuuu", Locale.ROOT).withResolverStyle(ResolverStyle.STRICT);
    Pattern DECIMAL = Pattern.compile("([+-] *)?([0-9]+[.,]?[0-9]*|[.,][0-9]+)");

    Picture TEXT = Ascii::left;
    Picture CODE = (value, width) -> Ascii.left(value.toUpperCase(Locale.ROOT), width);
    Picture COUNTRY = (value, width) -> CODE.exact(value.replace('_', ' ').strip(), width);
    Picture DATE = (value, width) -> value.matches("0+") ? " ".repeat(width) : DAY_MONTH_YEAR.format(date(value));
    Picture COORDINATES = (value, width) -> Coordinates.exact(value);
    Picture REFERENCE = (value, width) ->
            Ascii.left(HcmReference.parse(value).map(HcmReference::toString).orElse(value), width);

    /** The exact form of a trimmed value that is not blank. IllegalArgumentException says what is wrong with it. */
    String exact(String value, int width);

    static Picture oneOf(String codes) {
        var known = List.of(codes.split(" ", -1));
        return (value, width) -> {
            if (!known.contains(value.toUpperCase(Locale.ROOT))) {
                throw new IllegalArgumentException("This must be one of " + String.join(", ", known) + ".");
            }
            return CODE.exact(value, width);
        };
    }

    /** Further decimals that a sender gave are kept, unless they are zeros. */
    static Picture number(int decimals, double least, double most) {
        return (value, width) -> {
            if (!DECIMAL.matcher(value).matches()) {
                throw new IllegalArgumentException("This is not a number.");
            }
            var number = new BigDecimal(value.replace(" ", "").replace(',', '.')).stripTrailingZeros();
            if (number.doubleValue() < least || number.doubleValue() > most) {
                throw new IllegalArgumentException("This must be from " + plain(least) + " to " + plain(most) + ".");
            }
            String full = number.setScale(Math.max(decimals, number.scale())).toPlainString();
            return Ascii.right(
                    full.length() <= width
                            ? full
                            : number.setScale(decimals, RoundingMode.HALF_UP).toPlainString(),
                    width);
        };
    }

    static LocalDate date(String value) {
        try {
            return LocalDate.parse(value.length() == 7 ? "0" + value : value, DAY_MONTH_YEAR);
        } catch (DateTimeParseException e) {
            throw new IllegalArgumentException("This is not a date written as DDMMYYYY.", e);
        }
    }

    static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
