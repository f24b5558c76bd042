package org.borderwave.offline;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SequenceWriter;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.borderwave.assessment.LineField;
import org.borderwave.assessment.PathWorking;
import org.borderwave.sheet.SheetWriter;
import org.borderwave.territory.Position;
import org.jspecify.annotations.Nullable;

/** The forms in which verdicts are printed. There is at least one result. */
enum ResultFormat {
    TABLE,
    CSV,
    JSON;

    void write(List<AssessedCell> results, Writer out) throws IOException {
        switch (this) {
            case TABLE -> table(results, out);
            case CSV -> csv(results, out);
            case JSON -> json(results, out);
        }
    }

    private static Map<String, @Nullable Object> summary(AssessedCell result) {
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        values.put("name", result.cell().site().name());
        values.put("sector", result.cell().sector());
        values.put("verdict", result.verdict());
        values.put("provisional", result.assessment().verdict().provisional());
        values.put("margin_db", result.marginDb());
        AssessedCell.DEPTHS_KM.forEach(depth -> values.put("field_" + depth + "km", result.fieldDbuvM(depth)));
        for (int depth : AssessedCell.DEPTHS_KM) {
            Optional<Position> worst = result.line(depth).map(LineField::worst).map(PathWorking::point);
            values.put(
                    "latitude_" + depth + "km",
                    worst.map(it -> AssessedCell.rounded(it.latitudeDeg(), 5)).orElse(null));
            values.put(
                    "longitude_" + depth + "km",
                    worst.map(it -> AssessedCell.rounded(it.longitudeDeg(), 5)).orElse(null));
        }
        values.put("reason", result.assessment().verdict().sentence());
        values.put("notes", String.join(" ", result.assessment().notes()));
        return values;
    }

    private static void csv(List<AssessedCell> results, Writer out) throws IOException {
        try (SheetWriter csv =
                SheetWriter.plainCsv(out, List.copyOf(summary(results.get(0)).keySet()))) {
            for (AssessedCell result : results) {
                csv.row(new ArrayList<>(summary(result).values()));
            }
        }
    }

    private static void json(List<AssessedCell> results, Writer out) throws IOException {
        try (SequenceWriter json = new ObjectMapper()
                .writerWithDefaultPrettyPrinter()
                .without(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
                .writeValuesAsArray(out)) {
            for (AssessedCell result : results) {
                Map<String, @Nullable Object> values = summary(result);
                values.put("notes", result.assessment().notes());
                values.put("checks", result.assessment().verdict().checks());
                values.put("lines", result.assessment().lines());
                values.put("provenance", result.assessment().provenance());
                json.write(values);
            }
        }
        out.write('\n');
    }

    private static void table(List<AssessedCell> results, Writer out) throws IOException {
        int nameWidth = 7;
        int sectorWidth = 6;
        for (AssessedCell result : results) {
            nameWidth = Math.max(nameWidth, result.cell().site().name().length());
            sectorWidth = Math.max(sectorWidth, result.cell().sector().length());
        }
        String layout = "%-" + nameWidth + "s  %-" + sectorWidth + "s  %9s  %7s  %7s  %7s  %s";
        out.write(
                String.format(Locale.ROOT, layout, "Station", "Sector", "Margin dB", "0 km", "6 km", "9 km", "Verdict")
                        + "\n");
        for (AssessedCell result : results) {
            BigDecimal margin = result.marginDb();
            String verdict = result.assessment().verdict().sentence();
            String line = String.format(
                    Locale.ROOT,
                    layout,
                    result.cell().site().name(),
                    result.cell().sector(),
                    margin == null ? "" : margin,
                    field(result, 0),
                    field(result, 6),
                    field(result, 9),
                    verdict);
            out.write(OfflineCommand.printable(line) + "\n");
        }
        out.write("\nFields are the highest on each line, in dBµV/m in 5 MHz.\n");
    }

    private static String field(AssessedCell result, int depthKm) {
        return result.line(depthKm)
                .map(line -> (line.worst() == null ? "≤" : "") + result.fieldDbuvM(depthKm))
                .orElse("");
    }
}
