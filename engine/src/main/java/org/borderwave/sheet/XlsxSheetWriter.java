package org.borderwave.sheet;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** Text goes out as inline strings, which are never formulas and need not be held in memory. */
final class XlsxSheetWriter implements SheetWriter {
    private static final int ROWS_HELD = 500;

    private final Workbook book;
    private final Worksheet sheet;
    private int nextRow;

    XlsxSheetWriter(OutputStream out, List<String> headings) throws IOException {
        book = new Workbook(out, "Borderwave", "1.0");
        sheet = book.newWorksheet("Borderwave");
        sheet.freezePane(0, 1);
        for (int column = 0; column < headings.size(); column++) {
            sheet.width(
                    column,
                    Math.min(
                            60,
                            Math.max(column == 0 ? 24 : 12, headings.get(column).length() + 3)));
            sheet.style(0, column).bold().set();
        }
        row(headings);
    }

    @Override
    public void row(List<? extends @Nullable Object> values) throws IOException {
        for (int column = 0; column < values.size(); column++) {
            Object value = values.get(column);
            if (value instanceof Number number) {
                if (Double.isFinite(number.doubleValue())) {
                    sheet.value(nextRow, column, number);
                }
            } else if (value != null) {
                // A spreadsheet reads _x0041_ as an escaped character unless its underscore is itself escaped.
                String text = value.toString();
                sheet.inlineString(
                        nextRow,
                        column,
                        text.contains("_x") ? text.replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_") : text);
            }
        }
        if (++nextRow % ROWS_HELD == 0) {
            sheet.flush();
        }
    }

    @Override
    public void close() throws IOException {
        book.finish();
    }
}
