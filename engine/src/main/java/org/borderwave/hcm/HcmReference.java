package org.borderwave.hcm;

import java.io.Serializable;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.borderwave.territory.Country;

/**
 * Field 13X. Borderwave gives each cell a process number, and makes its carriers the associated records.
 *
 * @param country the ITU symbol of the requesting country
 * @param year its last two digits
 * @param process six characters, usually digits
 * @param order the frequency order number
 * @param associated how many records belong together
 * @param place this record's place among them, from 1
 */
public record HcmReference(String country, int year, String process, int order, int associated, int place)
        implements Serializable {
    public static final int LAST_PROCESS = 999_999;

    private static final Pattern FORM =
            Pattern.compile("([A-Z]{1,3})[ _]*([0-9]{2})([A-Z0-9 ]{6})([ 0-9][0-9])([1-9])([1-9])");
    private static final Pattern SYMBOLS = Pattern.compile("[A-Z]{1,3} [A-Z0-9]{6}");

    public HcmReference {
        boolean ranged = year >= 0 && year <= 99 && order >= 0 && order <= 99;
        if (!ranged
                || place < 1
                || place > associated
                || associated > 9
                || !SYMBOLS.matcher(country + " " + process).matches()) {
            throw new IllegalArgumentException("These are not the parts of a 13X reference.");
        }
    }

    /** The reference of a cell, which is also that of its first carrier. The process runs from 1 to 999,999. */
    public static HcmReference forCell(Country requester, int year, int process, int carriers) {
        if (process < 1 || process > LAST_PROCESS) {
            throw new IllegalArgumentException("A process number must be from 1 to 999,999.");
        }
        String digits = String.format(Locale.ROOT, "%06d", process);
        return new HcmReference(requester.ituSymbol(), year % 100, digits, 1, carriers, 1);
    }

    /** Takes any letter case, and a short country symbol with or without its padding. */
    public static Optional<HcmReference> parse(String text) {
        Matcher parts = FORM.matcher(text.strip().toUpperCase(Locale.ROOT));
        if (!parts.matches() || parts.group(6).compareTo(parts.group(5)) > 0) {
            return Optional.empty();
        }
        return Optional.of(new HcmReference(
                parts.group(1),
                Integer.parseInt(parts.group(2)),
                parts.group(3).replace(' ', '0'),
                Integer.parseInt(parts.group(4).strip()),
                Integer.parseInt(parts.group(5)),
                Integer.parseInt(parts.group(6))));
    }

    /** The reference of an associated record. */
    public HcmReference at(int otherPlace) {
        return new HcmReference(country, year, process, order, associated, otherPlace);
    }

    /** The same for all the records that belong together. */
    public HcmReference cell() {
        return at(1);
    }

    /** Without the country's padding, for pages and e-mail subjects. */
    public String compact() {
        return toString().replace(" ", "");
    }

    /** The 15 characters of the field. */
    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%-3s%02d%s%02d%d%d", country, year, process, order, associated, place);
    }
}
