package org.borderwave.sheet;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes a table row by row. A {@link Number} stays a number, null is an empty cell, and anything else is text that no
 * spreadsheet takes for a formula. Closing finishes the table and leaves the caller's stream open.
 */
public interface SheetWriter extends Closeable {
    /** A file for a spreadsheet. CSV starts with a byte-order mark, without which Excel garbles fadas. */
    static SheetWriter open(SheetFormat format, OutputStream out, List<String> headings) throws IOException {
        if (format == SheetFormat.XLSX) {
            return new XlsxSheetWriter(out, headings);
        }
        Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
        text.write('\uFEFF');
        return new CsvSheetWriter(text, headings, true);
    }

    /** CSV for another program: no byte-order mark, and lines that end in a line feed. */
    static SheetWriter plainCsv(Writer out, List<String> headings) throws IOException {
        return new CsvSheetWriter(out, headings, false);
    }

    static void write(
            SheetFormat format,
            OutputStream out,
            List<String> headings,
            Iterable<? extends List<? extends @Nullable Object>> rows)
            throws IOException {
        try (SheetWriter writer = open(format, out, headings)) {
            for (List<? extends @Nullable Object> row : rows) {
                writer.row(row);
            }
        }
    }

    void row(List<? extends @Nullable Object> values) throws IOException;
}
