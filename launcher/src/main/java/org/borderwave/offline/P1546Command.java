package org.borderwave.offline;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.borderwave.propagation.P1546;
import org.borderwave.sheet.BadFileException;
import org.borderwave.sheet.SheetFile;
import org.borderwave.sheet.SheetRow;
import org.borderwave.sheet.SheetWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Field strengths of single paths. Nothing is printed unless every row is sound. */
@Command(
        name = "p1546",
        description = "Prints the ITU-R P.1546-6 field strength for 1 kW e.r.p. of each path in a file.")
public final class P1546Command extends OfflineCommand {
    @Parameters(paramLabel = "FILE", description = "CSV or XLSX, one path a row; - for standard input.")
    private Path file;

    private final Map<String, Integer> columns = new HashMap<>();
    private final List<List<Object>> results = new ArrayList<>();
    private int width;
    private int faultyRows;

    @Override
    int run(Writer out) throws IOException {
        SheetFile sheets;
        try (InputStream in = input(file)) {
            sheets = SheetFile.open(in);
        }
        for (int sheet = 0; sheet < sheets.sheetNames().size() && columns.isEmpty(); sheet++) {
            sheets.scan(sheet, row -> columns.isEmpty() ? seekHeadings(row) : predict(row));
        }
        if (columns.isEmpty()) {
            throw new BadFileException("No row holds the headings " + String.join(",", PathRow.HEADINGS) + ".");
        }
        if (faultyRows > 0) {
            return BAD_INPUT;
        }
        if (results.isEmpty()) {
            throw new BadFileException("The file has headings but no rows of paths.");
        }
        sheets.notes().forEach(this::tell);
        try (SheetWriter csv = SheetWriter.plainCsv(out, List.of("case", "field_dbuv_m"))) {
            for (List<Object> result : results) {
                csv.row(result);
            }
        }
        return DONE;
    }

    private boolean seekHeadings(SheetRow row) throws BadFileException {
        List<String> keys = row.values().stream().map(PathRow::key).toList();
        List<String> missing = PathRow.HEADINGS.stream()
                .filter(heading -> !keys.contains(heading))
                .toList();
        if (missing.size() > PathRow.HEADINGS.size() - 3) {
            return row.number() < 100;
        }
        if (!missing.isEmpty()) {
            throw new BadFileException(
                    "Row " + row.number() + " lacks the headings " + String.join(", ", missing) + ".");
        }
        for (String heading : PathRow.HEADINGS) {
            if (keys.indexOf(heading) != keys.lastIndexOf(heading)) {
                throw new BadFileException("Row " + row.number() + " has the heading " + heading + " twice.");
            }
            columns.put(heading, keys.indexOf(heading));
        }
        width = row.width();
        return true;
    }

    private boolean predict(SheetRow row) {
        if (row.width() == 1 && row.get(0).startsWith("#")) {
            return true;
        }
        try {
            if (row.width() > width) {
                throw new IllegalArgumentException("there are more values than headings");
            }
            PathRow path = new PathRow(row, columns);
            BigDecimal field = BigDecimal.valueOf(P1546.fieldDbuvM(path.path()));
            results.add(List.of(path.name(), field.setScale(6, RoundingMode.HALF_UP)));
        } catch (IllegalArgumentException e) {
            faultyRows++;
            tell("Row " + row.number() + ": " + e.getMessage() + ".");
        }
        return true;
    }
}
