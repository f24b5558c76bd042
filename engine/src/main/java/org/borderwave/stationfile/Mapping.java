package org.borderwave.stationfile;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.borderwave.grid.NationalGrid;
import org.jspecify.annotations.Nullable;

/**
 * How to read a station file. It fits any file with the same {@link StationFile#signature()}.
 *
 * @param columns counted from 0; those left out are ignored
 * @param defaults written as they would be in a cell, and used where the column is absent or the cell empty. Answers to
 *     questions are defaults too. In a name, {row} stands for the row's number
 */
public record Mapping(Map<Integer, StationField> columns, Map<StationField, String> defaults) implements Serializable {
    public Mapping {
        columns = Collections.unmodifiableMap(new TreeMap<>(columns));
        defaults = Collections.unmodifiableMap(new TreeMap<>(defaults));
    }

    /** Gives a column a meaning, which any other column loses; with null, the column is ignored. */
    public Mapping withColumn(int column, @Nullable StationField field) {
        Map<Integer, StationField> changed = new HashMap<>(columns);
        changed.remove(column);
        if (field != null) {
            changed.values().removeIf(field::equals);
            changed.put(column, field);
        }
        return new Mapping(changed, defaults);
    }

    /** A blank value removes the default. */
    public Mapping withDefault(StationField field, String value) {
        Map<StationField, String> changed = new HashMap<>(defaults);
        changed.remove(field);
        if (!value.isBlank()) {
            changed.put(field, value.strip());
        }
        return new Mapping(columns, changed);
    }

    /** The field has a column or a default. */
    public boolean supplies(StationField field) {
        return columns.containsValue(field) || defaults.containsKey(field);
    }

    /** Such as "Unit of the power: dBm e.i.r.p.": an answer reads as it was offered, and anything else as typed. */
    public List<String> defaultsInWords() {
        return defaults.entrySet().stream()
                .map(entry -> entry.getKey().label() + ": " + inWords(entry.getKey(), entry.getValue()))
                .toList();
    }

    private static String inWords(StationField field, String value) {
        return switch (field) {
            case POWER_UNIT -> value.replace("-eirp", " e.i.r.p.").replace("-erp", " e.r.p.");
            case COUNTRY -> Map.of("IRL", "Ireland", "G", "United Kingdom").getOrDefault(value, value);
            case GRID ->
                Arrays.stream(NationalGrid.values())
                        .filter(grid -> SiteReader.answerFor(grid).equals(value))
                        .findFirst()
                        .map(NationalGrid::label)
                        .orElse(value);
            default -> value;
        };
    }
}
