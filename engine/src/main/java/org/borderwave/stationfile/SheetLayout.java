package org.borderwave.stationfile;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.borderwave.sheet.BadFileException;
import org.borderwave.sheet.SheetFile;
import org.borderwave.sheet.SheetRow;

/**
 * Where the table lies in a sheet.
 *
 * @param headingRow 0 when there are no headings
 * @param knownFields how many different fields the headings name
 * @param samples the first rows of data
 */
record SheetLayout(int sheet, int headingRow, List<Heading> headings, int knownFields, List<SheetRow> samples) {
    private static final int ROWS_SEARCHED = 60;
    private static final int LONGEST_HEADING = 120;
    private static final Pattern FIGURE = Pattern.compile("[-+−]?[\\d.,]+");

    static SheetLayout of(SheetFile file, int sheet) throws BadFileException {
        List<SheetRow> rows = new ArrayList<>();
        file.scan(sheet, row -> rows.add(row) && rows.size() < ROWS_SEARCHED);
        int width = rows.stream().mapToInt(SheetRow::width).max().orElse(0);
        int best = -1;
        int mostKnown = 0;
        for (int i = 0; i < rows.size(); i++) {
            int known = knownFields(rows.get(i));
            if (known > mostKnown) {
                mostKnown = known;
                best = i;
            }
        }
        if (mostKnown < 2) {
            best = unknownHeadings(rows, width);
        }
        List<Heading> headings = new ArrayList<>();
        for (int column = 0; column < (best < 0 ? width : rows.get(best).width()); column++) {
            String text = best < 0 ? "" : rows.get(best).get(column).replaceAll("\\s+", " ");
            headings.add(
                    text.isEmpty()
                            ? new Heading("Column " + SheetRow.columnLetters(column), List.of(), null)
                            : Heading.of(text.substring(0, Math.min(text.length(), LONGEST_HEADING))));
        }
        return new SheetLayout(
                sheet,
                best < 0 ? 0 : rows.get(best).number(),
                headings,
                mostKnown,
                rows.subList(best + 1, rows.size()));
    }

    private static int knownFields(SheetRow row) {
        return (int) row.values().stream()
                .filter(value -> !value.isEmpty() && value.length() <= LONGEST_HEADING && !isFigure(value))
                .map(value -> Heading.of(value).match())
                .filter(Objects::nonNull)
                .map(HeadingNames.Match::field)
                .distinct()
                .count();
    }

    // The first row as full as a table's is the headings, unless it holds figures: then there are none.
    private static int unknownHeadings(List<SheetRow> rows, int width) {
        for (int i = 0; i < rows.size(); i++) {
            List<String> values = rows.get(i).values();
            if (values.stream().filter(value -> !value.isEmpty()).count() * 2 > width) {
                return values.stream().anyMatch(SheetLayout::isFigure) ? -1 : i;
            }
        }
        return -1;
    }

    private static boolean isFigure(String value) {
        return FIGURE.matcher(value).matches();
    }

    /** Titles above the headings, comments, and headings repeated at a page break are not data. */
    boolean isData(SheetRow row) {
        if (row.number() <= headingRow || (row.width() == 1 && row.get(0).startsWith("#"))) {
            return false;
        }
        for (int column = 0; column < row.width(); column++) {
            if (column >= headings.size()
                    || !(row.get(column).isEmpty()
                            || row.get(column)
                                    .equalsIgnoreCase(headings.get(column).text()))) {
                return true;
            }
        }
        return row.width() < headings.size();
    }
}
