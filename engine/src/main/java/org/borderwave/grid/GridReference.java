package org.borderwave.grid;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lettered grid references: one letter for the Irish Grid, two for the British. */
public final class GridReference {
    private static final String LETTERS = "ABCDEFGHJKLMNOPQRSTUVWXYZ";
    private static final Pattern FORM = Pattern.compile("([A-Z]{1,2})[\\h,]*(\\d{3,10})(?:[\\h,]+(\\d{3,5}))?");

    private GridReference() {}

    /**
     * The south-west corner of the square that the reference names.
     *
     * @throws IllegalArgumentException with a message fit for a form
     */
    public static GridPoint parse(String text) {
        Matcher form = FORM.matcher(text.strip().toUpperCase(Locale.ROOT));
        if (!form.matches()) {
            throw malformed();
        }
        String north = form.group(3);
        String digits = north == null ? form.group(2) : form.group(2) + north;
        int half = digits.length() / 2;
        if (digits.length() % 2 != 0 || half < 3 || half > 5 || (north != null && north.length() != half)) {
            throw malformed();
        }
        double stepM = Math.pow(10, 5 - half);
        double eastM = Integer.parseInt(digits.substring(0, half)) * stepM;
        double northM = Integer.parseInt(digits.substring(half)) * stepM;

        String letters = form.group(1);
        int square = LETTERS.indexOf(letters.charAt(letters.length() - 1));
        if (square < 0) {
            throw malformed();
        }
        int column = square % 5;
        int row = 4 - square / 5;
        // Some lists write the Irish Grid with a leading I, which no British square has.
        boolean irish = letters.length() == 1 || letters.charAt(0) == 'I';
        if (!irish) {
            if ("HJNOST".indexOf(letters.charAt(0)) < 0) {
                throw malformed();
            }
            int block = LETTERS.indexOf(letters.charAt(0));
            column += 5 * (block % 5 - 2);
            row += 5 * (3 - block / 5);
        }
        return new GridPoint(
                irish ? NationalGrid.IRISH_GRID : NationalGrid.BRITISH_GRID, column * 1e5 + eastM, row * 1e5 + northM);
    }

    private static IllegalArgumentException malformed() {
        return new IllegalArgumentException(
                "Give a grid reference as its letters and 6, 8 or 10 digits, such as J 51168 79140 or NX 2112 9811.");
    }
}
