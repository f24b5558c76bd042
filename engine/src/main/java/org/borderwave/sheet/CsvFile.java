package org.borderwave.sheet;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Text separated by commas, semicolons, tabs or bars. */
final class CsvFile implements SheetFile {
    private static final String SEPARATORS = ",;\t|";
    private static final Pattern DECLARED_SEPARATOR = Pattern.compile("(?i)\"?sep=(.)\"?\\R");
    private static final Pattern MARKUP = Pattern.compile("\\s*+(<[?!a-zA-Z]|[\\[{]\\s*+[\"{])");

    private final String text;
    private final char separator;
    private final boolean legacy;

    CsvFile(DecodedText decoded) throws BadFileException {
        if (MARKUP.matcher(decoded.text()).lookingAt()) {
            throw new BadFileException("The file holds HTML, XML or JSON. Save the table as CSV or .xlsx.");
        }
        Matcher declared = DECLARED_SEPARATOR.matcher(decoded.text());
        boolean stated = declared.lookingAt() && SEPARATORS.contains(declared.group(1));
        text = stated ? decoded.text().substring(declared.end()) : decoded.text();
        separator = stated ? declared.group(1).charAt(0) : commonestSeparator(text);
        legacy = decoded.legacy();
    }

    private static char commonestSeparator(String text) {
        int[] counts = new int[SEPARATORS.length()];
        boolean quoted = false;
        boolean quoteOpens = true;
        for (int i = 0; i < Math.min(text.length(), 1 << 16); i++) {
            char c = text.charAt(i);
            int index = SEPARATORS.indexOf(c);
            if (c == '"' && (quoted || quoteOpens)) {
                quoted = !quoted;
                quoteOpens = true;
            } else if (!quoted && c != ' ') {
                if (index >= 0) {
                    // Commas count for less, because they also turn up as decimal marks.
                    counts[index] += c == ',' ? 2 : 3;
                }
                quoteOpens = index >= 0 || c == '\n' || c == '\r';
            }
        }
        int best = 0;
        for (int i = 1; i < counts.length; i++) {
            best = counts[i] > counts[best] ? i : best;
        }
        return SEPARATORS.charAt(best);
    }

    @Override
    public List<String> sheetNames() {
        return List.of("");
    }

    @Override
    public List<String> notes() {
        return legacy
                ? List.of("The file is not Unicode and was read as Windows-1252."
                        + " If accented letters look wrong, save it as CSV UTF-8.")
                : List.of();
    }

    @Override
    public boolean semicolonSeparated() {
        return separator == ';';
    }

    @Override
    public void scan(int sheet, Visitor visitor) throws BadFileException {
        Iterator<CsvRecord> records = CsvReader.builder()
                .fieldSeparator(separator)
                .skipEmptyLines(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .trimWhitespacesAroundQuotes(true)
                .allowUnclosedQuote(false)
                .ofCsvRecord(text)
                .iterator();
        int number = 0;
        int widthBefore = 0;
        boolean even = false;
        try {
            while (records.hasNext()) {
                List<String> fields = records.next().getFields();
                SheetRow row = new SheetRow(++number);
                for (int column = 0; column < fields.size(); column++) {
                    row.set(column, plain(fields.get(column)), false);
                }
                if (row.width() == 0) {
                    continue;
                }
                if (even && fields.size() > 1 && fields.size() < widthBefore && endsAbruptly() && !records.hasNext()) {
                    throw new BadFileException("The file ends in the middle of row " + number + ", after "
                            + fields.size() + " of " + widthBefore + " columns. It may have been cut short.");
                }
                even = fields.size() == widthBefore;
                widthBefore = fields.size();
                if (!visitor.visit(row)) {
                    return;
                }
            }
        } catch (CsvParseException e) {
            throw new BadFileException(
                    "Row " + (number + 1) + " cannot be read: a quotation mark is not closed or is out of place,"
                            + " or the row is far too long.",
                    e);
        }
    }

    private boolean endsAbruptly() {
        return !text.endsWith("\n") && !text.endsWith("\r");
    }

    private static String plain(String field) {
        // ="007" is how tools make Excel keep leading zeros.
        if (field.length() > 2 && field.startsWith("=\"") && field.indexOf('"', 2) == field.length() - 1) {
            return field.substring(2, field.length() - 1);
        }
        return FormulaGuard.remove(field);
    }
}
