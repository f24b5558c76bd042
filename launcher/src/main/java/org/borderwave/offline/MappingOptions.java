package org.borderwave.offline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.borderwave.sheet.BadFileException;
import org.borderwave.sheet.SheetRow;
import org.borderwave.stationfile.Mapping;
import org.borderwave.stationfile.MappingQuestion;
import org.borderwave.stationfile.StationField;
import org.borderwave.stationfile.StationFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what a station file leaves unsaid. */
final class MappingOptions {
    private static final Map<StationField, String> OWN_OPTIONS = Map.of(
            StationField.COUNTRY, "--country",
            StationField.POWER_UNIT, "--power-unit",
            StationField.GRID, "--grid",
            StationField.DECIMAL_MARK, "--decimal-mark");

    @Option(
            names = "--map",
            paramLabel = "FIELD=COLUMN",
            description = "Takes a field from a column, given by heading, letter or number, as in height=\"Mast (m)\".")
    private Map<String, String> columns = new LinkedHashMap<>();

    @Option(names = "--ignore", paramLabel = "COLUMN", description = "Leaves a column out.")
    private List<String> ignored = new ArrayList<>();

    @Option(
            names = "--default",
            paramLabel = "FIELD=VALUE",
            description = "A value for where the column is absent or the cell empty, as in bandwidth=10.")
    private Map<String, String> defaults = new LinkedHashMap<>();

    @Option(names = "--country", paramLabel = "IRL|G", description = "Where the file gives none.")
    private @Nullable String country;

    @Option(
            names = "--power-unit",
            paramLabel = "UNIT",
            description = "Where the file gives none: dBm, dBW, W or kW, then -eirp or -erp.")
    private @Nullable String powerUnit;

    @Option(names = "--grid", paramLabel = "irish|itm|british", description = "The grid of East and North.")
    private @Nullable String grid;

    @Option(names = "--decimal-mark", paramLabel = "point|comma", description = "For values such as 1,500.")
    private @Nullable String decimalMark;

    Mapping mappingFor(StationFile file) throws BadFileException {
        Mapping mapping = file.proposedMapping();
        for (String column : ignored) {
            mapping = mapping.withColumn(column(file.headings(), column), null);
        }
        for (Map.Entry<String, String> entry : columns.entrySet()) {
            mapping = mapping.withColumn(column(file.headings(), entry.getValue()), field(entry.getKey()));
        }
        for (Map.Entry<String, String> entry : defaults.entrySet()) {
            mapping = mapping.withDefault(field(entry.getKey()), defaultValue(entry.getKey(), entry.getValue()));
        }
        mapping = with(mapping, StationField.COUNTRY, country);
        mapping = with(mapping, StationField.POWER_UNIT, powerUnit);
        mapping = with(mapping, StationField.GRID, grid);
        return with(mapping, StationField.DECIMAL_MARK, decimalMark);
    }

    /** The options that would answer a question. */
    static String remedy(MappingQuestion question) {
        String key = question.field().key();
        String own = OWN_OPTIONS.getOrDefault(question.field(), "--default " + key + "=");
        return switch (question.kind()) {
            case SEVERAL_COLUMNS -> "Choose with --map " + key + "=LETTER.";
            case MISSING ->
                "Use --map " + key + "=COLUMN or --default " + key + "="
                        + (question.choices().isEmpty()
                                ? "VALUE"
                                : "'" + question.choices().get(0).value() + "'")
                        + ".";
            case AMBIGUOUS ->
                "Use "
                        + String.join(
                                " or ",
                                question.choices().stream()
                                        .map(choice -> own + " " + choice.value()
                                                + (question.field() == StationField.GRID
                                                        ? " (" + choice.label() + ")"
                                                        : ""))
                                        .toList())
                        + ".";
        };
    }

    // "eirp_dbm=59" states its unit, where "power=59" does not.
    private static String defaultValue(String name, String value) {
        boolean bare = value.matches("[-+]?[\\d.,]+");
        return bare && name.replace('-', '_').equalsIgnoreCase(StationField.POWER.heading())
                ? value + " dBm eirp"
                : value;
    }

    private static Mapping with(Mapping mapping, StationField field, @Nullable String value) {
        return value == null ? mapping : mapping.withDefault(field, value);
    }

    private static StationField field(String name) throws BadFileException {
        return StationField.named(name)
                .orElseThrow(() -> new BadFileException("There is no field “" + name + "”. The fields are: "
                        + String.join(
                                ", ",
                                Arrays.stream(StationField.values())
                                        .map(StationField::key)
                                        .toList())
                        + "."));
    }

    private static int column(List<String> headings, String name) throws BadFileException {
        List<IntPredicate> ways = List.of(
                column -> headings.get(column).equalsIgnoreCase(name.strip()),
                column -> SheetRow.columnLetters(column).equalsIgnoreCase(name),
                column -> Integer.toString(column + 1).equals(name));
        for (IntPredicate way : ways) {
            int[] found = IntStream.range(0, headings.size()).filter(way).toArray();
            if (found.length > 1) {
                throw new BadFileException("Several columns are headed “" + name + "”. Give the column's letter.");
            }
            if (found.length == 1) {
                return found[0];
            }
        }
        throw new BadFileException(
                "There is no column “" + name + "”. The columns are: " + String.join(", ", headings) + ".");
    }
}
