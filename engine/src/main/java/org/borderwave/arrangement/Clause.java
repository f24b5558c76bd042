package org.borderwave.arrangement;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.borderwave.territory.Country;
import org.jspecify.annotations.Nullable;

/**
 * One term in words, for pages, differences and the printed record alike.
 *
 * @param values one, or a list's items; none when the term is not set
 */
public record Clause(String section, String label, List<String> values) implements Serializable {
    /** What a later version took out of a clause, and what it put in. */
    public record Change(String section, String label, List<String> removed, List<String> added)
            implements Serializable {}

    public static List<Clause> of(Terms terms, List<Holder> parties) {
        List<Clause> clauses = new ArrayList<>();
        for (Country country : Country.values()) {
            String section = "Cells in " + country.nameInSentence();
            terms.from(country)
                    .ifPresentOrElse(
                            direction -> add(clauses, section, direction, parties),
                            () -> clauses.add(one(section, "Area", "None: no cell is covered")));
        }
        for (Holder party : parties) {
            String pcis = terms.pcis().get(party.id());
            clauses.add(one("PCIs", party.name(), pcis == null ? "The standard split" : pcis));
        }
        if (!terms.text().isEmpty()) {
            clauses.add(one("Other terms", "Text", terms.text()));
        }
        return clauses;
    }

    public static List<Change> changes(List<Clause> before, List<Clause> after) {
        return Stream.concat(after.stream(), before.stream())
                .map(clause -> List.of(clause.section, clause.label))
                .distinct()
                .map(key -> {
                    List<String> old = valuesOf(before, key);
                    List<String> now = valuesOf(after, key);
                    return new Change(key.get(0), key.get(1), without(old, now), without(now, old));
                })
                .filter(change -> !change.removed().isEmpty() || !change.added().isEmpty())
                .toList();
    }

    private static List<String> valuesOf(List<Clause> clauses, List<String> key) {
        return clauses.stream()
                .filter(clause -> key.equals(List.of(clause.section, clause.label)))
                .flatMap(clause -> clause.values.stream())
                .toList();
    }

    private static List<String> without(List<String> values, List<String> others) {
        return values.stream().filter(value -> !others.contains(value)).toList();
    }

    private static void add(List<Clause> clauses, String section, Direction direction, List<Holder> parties) {
        Area area = direction.area();
        AgreedLimits limits = direction.limits();
        clauses.add(one(section, "Frequency range", direction.range().toString()));
        clauses.add(one(section, "Area", area.kind().label()));
        if (area.kind() == AreaKind.POLYGON) {
            // One value, because the order of the corners matters.
            clauses.add(one(section, "Corners", Corners.format(area.corners()).replace("\n", "; ")));
        } else if (area.kind() == AreaKind.NAMED_CELLS) {
            List<String> cells =
                    area.cells().stream().map(cell -> named(cell, parties)).toList();
            clauses.add(new Clause(section, "Cells", cells.isEmpty() ? List.of("None named yet") : cells));
        }
        clauses.add(one(section, "Limit at the border", limit(limits.borderDbuvM(), "")));
        clauses.add(one(section, "Limit inside", limit(limits.inlandDbuvM(), " at " + limits.inlandKm() + " km")));
        clauses.add(one(section, "First day", Wording.date(direction.firstDay())));
        clauses.add(one(section, "Last day", direction.lastDay() == null ? "None" : Wording.date(direction.lastDay())));
    }

    private static String named(NamedCell cell, List<Holder> parties) {
        String owner = parties.stream()
                .filter(party -> party.id() == cell.licenseeId())
                .map(Holder::name)
                .findFirst()
                .orElse("");
        return cell.title() + ", revision " + cell.revision() + " · " + owner + " · " + cell.spectrum() + " · "
                + Corners.format(cell.position());
    }

    private static String limit(@Nullable Double dbuvM, String where) {
        return dbuvM == null ? "None" : Wording.plain(dbuvM) + " dBµV/m in 5 MHz" + where;
    }

    private static Clause one(String section, String label, String value) {
        return new Clause(section, label, List.of(value));
    }
}
