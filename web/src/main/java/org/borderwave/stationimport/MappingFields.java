package org.borderwave.stationimport;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.borderwave.page.Choice;
import org.borderwave.stationfile.Mapping;
import org.borderwave.stationfile.StationField;

/** A mapping as the form holds it. Its maps are keyed by text, which is what a page can write to. */
public class MappingFields implements Serializable {
    private static final long serialVersionUID = 1;

    /** The server takes 1,000 fields in a form. Further columns are offered only if they were recognised. */
    private static final int MOST_COLUMNS = 500;

    /** A column of the sheet, with its first values. */
    public record SheetColumn(String key, String heading, String samples) implements Serializable {}

    private final List<SheetColumn> columns = new ArrayList<>();
    private final Map<String, String> meanings = new HashMap<>();
    private final Map<String, String> defaults = new HashMap<>();
    private final Map<String, String> answers = new HashMap<>();

    MappingFields(FileLayout layout, Mapping mapping) {
        mapping.columns().forEach((column, field) -> meanings.put(column.toString(), field.name()));
        mapping.defaults().forEach((field, value) -> defaults.put(field.name(), value));
        for (int i = 0; i < layout.headings().size(); i++) {
            int column = i;
            if (column < MOST_COLUMNS || mapping.columns().containsKey(column)) {
                String samples = layout.samples().stream()
                        .map(row -> row.get(column))
                        .filter(value -> !value.isEmpty())
                        .collect(Collectors.joining(" · "));
                columns.add(new SheetColumn(
                        String.valueOf(column), layout.headings().get(column), samples));
            }
        }
    }

    Mapping mapping() {
        Map<Integer, StationField> chosen = new HashMap<>();
        filled(meanings, (column, field) -> chosen.put(Integer.valueOf(column), StationField.valueOf(field)));
        Map<StationField, String> values = new EnumMap<>(StationField.class);
        filled(defaults, (field, value) -> values.put(StationField.valueOf(field), value));
        filled(answers, (field, value) -> values.put(StationField.valueOf(field), value));
        return new Mapping(chosen, values);
    }

    private static void filled(Map<String, String> fields, BiConsumer<String, String> action) {
        fields.forEach((key, value) -> {
            if (value != null && !value.isBlank()) {
                action.accept(key, value.strip());
            }
        });
    }

    public List<Choice> getColumnMeanings() {
        return Choice.of(
                Arrays.stream(StationField.values())
                        .filter(StationField::canBeColumn)
                        .toArray(StationField[]::new),
                StationField::label);
    }

    public List<Choice> getFields() {
        return Choice.of(StationField.values(), StationField::label);
    }

    public List<SheetColumn> getColumns() {
        return columns;
    }

    public Map<String, String> getMeanings() {
        return meanings;
    }

    public Map<String, String> getDefaults() {
        return defaults;
    }

    public Map<String, String> getAnswers() {
        return answers;
    }
}
