package org.borderwave.stationimport;

import java.io.Serializable;
import java.util.List;
import org.borderwave.stationfile.StationFile;

/** What is shown of an uploaded sheet without opening the file again. */
public record FileLayout(
        List<String> sheets,
        String sheet,
        String signature,
        List<String> headings,
        List<List<String>> samples,
        int rows)
        implements Serializable {
    private static final int SAMPLE_ROWS = 3;
    private static final int LONGEST_SAMPLE = 40;

    public static FileLayout of(StationFile file) {
        List<List<String>> samples = file.sampleRows().stream()
                .limit(SAMPLE_ROWS)
                .map(row -> row.stream().map(FileLayout::shortened).toList())
                .toList();
        return new FileLayout(
                List.copyOf(file.sheetNames()),
                file.sheetName(),
                file.signature(),
                file.headings(),
                samples,
                file.rowCount());
    }

    private static String shortened(String value) {
        return value.codePointCount(0, value.length()) > LONGEST_SAMPLE
                ? value.substring(0, value.offsetByCodePoints(0, LONGEST_SAMPLE)) + "…"
                : value;
    }
}
