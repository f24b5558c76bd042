package org.borderwave.sheet;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

final class CsvSheetWriter implements SheetWriter {
    private final CsvWriter csv;

    CsvSheetWriter(Writer out, List<String> headings, boolean crlf) throws IOException {
        csv = CsvWriter.builder()
                .lineDelimiter(crlf ? LineDelimiter.CRLF : LineDelimiter.LF)
                .build(out);
        row(headings);
    }

    @Override
    public void row(List<? extends @Nullable Object> values) throws IOException {
        List<String> fields = new ArrayList<>(values.size());
        for (Object value : values) {
            fields.add(text(value));
        }
        try {
            csv.writeRecord(fields);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private static String text(@Nullable Object value) {
        if (value instanceof BigDecimal decimal) {
            return decimal.toPlainString();
        }
        if (value instanceof Number number) {
            return Double.isFinite(number.doubleValue())
                    ? new BigDecimal(number.toString()).stripTrailingZeros().toPlainString()
                    : "";
        }
        return value == null ? "" : FormulaGuard.add(value.toString());
    }

    @Override
    public void close() throws IOException {
        csv.flush();
    }
}
