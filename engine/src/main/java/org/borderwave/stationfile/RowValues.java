package org.borderwave.stationfile;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import org.borderwave.sheet.SheetRow;
import org.jspecify.annotations.Nullable;

/** One row's values by field. A value that cannot be read comes back as null, and its fault or question is kept. */
final class RowValues {
    private static final int LONGEST = 250;
    private static final Set<String> NOTHING = Set.of("-", "–", "—", "n/a", "na", "null", "none", "\\n");
    private static final Set<String> FORMULA_ERRORS = Set.of(
            "#N/A", "#REF!", "#VALUE!", "#NAME?", "#DIV/0!", "#NUM!", "#NULL!", "#formula without a saved result");

    private final SheetRow row;
    private final Columns columns;
    private final Figures figures;
    private final List<RowFault> faults = new ArrayList<>();
    private final List<MappingQuestion> questions = new ArrayList<>();
    private final Set<StationField> failed = EnumSet.noneOf(StationField.class);

    RowValues(SheetRow row, Columns columns, Figures figures) {
        this.row = row;
        this.columns = columns;
        this.figures = figures;
    }

    int number() {
        return row.number();
    }

    List<RowFault> faults() {
        return faults;
    }

    List<MappingQuestion> questions() {
        return questions;
    }

    Set<StationField> failed() {
        return failed;
    }

    boolean has(StationField field) {
        return !text(field).isEmpty();
    }

    /** The cell's text, or else the default; empty when there is neither. */
    String text(StationField field) {
        String own = own(field);
        if (!own.isEmpty()) {
            return own;
        }
        String fallback = columns.defaultOf(field);
        return field.isFreeText() ? fallback.replace("{row}", Integer.toString(number())) : fallback;
    }

    /** The words of the heading, which say nothing about a default. */
    List<String> headingWords(StationField field) {
        return own(field).isEmpty() ? List.of() : columns.headingWords(field);
    }

    private String own(StationField field) {
        int column = columns.index(field);
        String value = column < 0 ? "" : row.get(column);
        boolean nothing =
                value.length() <= 4 && !field.isFreeText() && NOTHING.contains(value.toLowerCase(Locale.ROOT));
        return nothing ? "" : value;
    }

    /** Null when the field is empty, or the parser throws IllegalArgumentException or {@link Undecided}. */
    <T> @Nullable T parse(StationField field, Function<String, T> parser) {
        String text = text(field);
        try {
            if (text.length() > LONGEST) {
                fault(field, "This is longer than " + LONGEST + " characters.");
            } else if (FORMULA_ERRORS.contains(text)) {
                fault(field, "The formula in this cell gave no value. Correct it, or recalculate and save.");
            } else if (!text.isEmpty()) {
                return parser.apply(text);
            }
        } catch (IllegalArgumentException e) {
            fault(field, String.valueOf(e.getMessage()));
        } catch (Undecided e) {
            ask(field, e);
        }
        return null;
    }

    /** Records a fault if the field is empty. */
    void require(StationField field) {
        if (!has(field)) {
            fault(field, "A value is needed here.");
        }
    }

    /** In our unit, from the one in the cell or else in the heading. */
    @Nullable
    Double quantity(StationField field, Dimension dimension) {
        return parse(field, text -> {
            String unit = Figures.unit(text);
            unit = unit.isEmpty() ? dimension.unitIn(headingWords(field)) : unit;
            boolean large = switch (dimension) {
                case LENGTH -> unit.startsWith("f") || (field != StationField.HEIGHT && !unit.equals("km"));
                case FREQUENCY -> unit.equals("khz") || unit.equals("hz");
                case ANGLE -> false;
                case COUNT -> field == StationField.EARFCN;
            };
            Figures.Figure figure = figure(field, text, large);
            return dimension.convert(figure.value(), figure.unit().isEmpty() ? unit : figure.unit());
        });
    }

    Figures.Figure figure(StationField field, String text, boolean mayBeThousands) {
        boolean stored = !own(field).isEmpty() && row.storedAsNumber(columns.index(field));
        return figures.read(text, mayBeThousands && !stored);
    }

    void fault(StationField field, String cause) {
        if (failed.add(field)) {
            boolean byDefault = own(field).isEmpty() && has(field);
            faults.add(
                    new RowFault(number(), columns.title(field) + (byDefault ? " (default)" : ""), text(field), cause));
        }
    }

    void ask(StationField field, Undecided doubt) {
        failed.add(field);
        questions.add(doubt.question());
    }
}
