package org.borderwave.stationfile;

import static org.borderwave.stationfile.StationField.BANDWIDTH;
import static org.borderwave.stationfile.StationField.COORDINATES;
import static org.borderwave.stationfile.StationField.EARFCN;
import static org.borderwave.stationfile.StationField.EAST;
import static org.borderwave.stationfile.StationField.FREQUENCY;
import static org.borderwave.stationfile.StationField.GRID_REFERENCE;
import static org.borderwave.stationfile.StationField.HEIGHT;
import static org.borderwave.stationfile.StationField.LATITUDE;
import static org.borderwave.stationfile.StationField.LONGITUDE;
import static org.borderwave.stationfile.StationField.NAME;
import static org.borderwave.stationfile.StationField.NORTH;
import static org.borderwave.stationfile.StationField.POWER;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.borderwave.sheet.SheetRow;
import org.borderwave.stationfile.MappingQuestion.Kind;

/** A mapping laid over one file's headings. */
final class Columns {
    private final List<Heading> headings;
    private final Mapping mapping;
    private final Map<StationField, List<Integer>> claims = new EnumMap<>(StationField.class);

    Columns(List<Heading> headings, Mapping mapping) {
        this.headings = headings;
        this.mapping = mapping;
        mapping.columns().forEach((column, field) -> {
            if (column >= 0 && column < headings.size()) {
                claims.computeIfAbsent(field, key -> new ArrayList<>()).add(column);
            }
        });
    }

    /** The field's column, or -1. */
    int index(StationField field) {
        List<Integer> columns = claims.get(field);
        return columns == null ? -1 : columns.get(0);
    }

    boolean supplies(StationField field) {
        return claims.containsKey(field) || !defaultOf(field).isEmpty();
    }

    /** Empty when there is none. */
    String defaultOf(StationField field) {
        return mapping.defaults().getOrDefault(field, "").strip();
    }

    String title(StationField field) {
        return index(field) < 0 ? field.label() : headings.get(index(field)).text();
    }

    List<String> headingWords(StationField field) {
        return index(field) < 0 ? List.of() : headings.get(index(field)).words();
    }

    List<String> unusedHeadings() {
        return IntStream.range(0, headings.size())
                .filter(column -> !mapping.columns().containsKey(column))
                .mapToObj(column -> headings.get(column).text())
                .toList();
    }

    /** The questions that the headings alone raise. */
    List<MappingQuestion> questions() {
        List<MappingQuestion> questions = new ArrayList<>();
        claims.forEach((field, columns) -> {
            if (columns.size() > 1) {
                List<String> names = columns.stream()
                        .map(column -> SheetRow.columnLetters(column) + " (“"
                                + headings.get(column).text() + "”)")
                        .toList();
                String text = "Which column holds the " + inSentence(field) + ": " + String.join(" or ", names) + "?";
                questions.add(new MappingQuestion(Kind.SEVERAL_COLUMNS, field, text, List.of()));
            }
        });
        for (StationField field : missing()) {
            String text = "No column holds the " + inSentence(field) + ".";
            questions.add(new MappingQuestion(
                    Kind.MISSING,
                    field,
                    text,
                    field == NAME
                            ? List.of(new MappingQuestion.Choice("Site {row}", "Name each station after its row"))
                            : List.of()));
        }
        return questions;
    }

    private List<StationField> missing() {
        List<StationField> needed = new ArrayList<>(List.of(NAME));
        if (!supplies(COORDINATES) && !supplies(GRID_REFERENCE) && !(supplies(EAST) && supplies(NORTH))) {
            boolean grid = (supplies(EAST) || supplies(NORTH)) && !supplies(LATITUDE) && !supplies(LONGITUDE);
            needed.addAll(grid ? List.of(EAST, NORTH) : List.of(LATITUDE, LONGITUDE));
        }
        needed.addAll(List.of(HEIGHT, supplies(EARFCN) ? EARFCN : FREQUENCY, BANDWIDTH, POWER));
        needed.removeIf(this::supplies);
        return needed;
    }

    private static String inSentence(StationField field) {
        String label = field.label();
        boolean capitals = Character.isUpperCase(label.charAt(1));
        return capitals ? label : label.substring(0, 1).toLowerCase(Locale.ROOT) + label.substring(1);
    }
}
