package org.borderwave.rules;

import java.io.Serializable;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.borderwave.page.Typed;
import org.borderwave.pci.PciSet;
import org.borderwave.station.FrequencyRange;
import org.borderwave.territory.Country;
import org.borderwave.text.Formats;

/** A rule set as typed. */
public class RuleFields implements Serializable {
    private static final long serialVersionUID = 1;
    private static final String BLANK = "Enter a number.";

    private final FrequencyRange band;
    private final List<LimitFields> rows;

    /** By the names under which faults are reported. */
    private final Map<String, String> text = new HashMap<>();

    /** The name of each set's country. */
    private final Map<PciSet, String> holders = new EnumMap<>(PciSet.class);

    RuleFields(RuleDraft draft) {
        RuleSet rules = draft.rules();
        Periods periods = draft.periods();
        band = rules.band();
        rows = rules.rows().stream().map(LimitFields::new).toList();
        text.put("name", rules.name());
        text.put("from", draft.from().toString());
        text.put("reason", draft.reason());
        put("time", rules.timePercent());
        put("height", rules.receiverHeightM());
        put("level", draft.borderLevelDbuvM());
        put("reuse", draft.reuseKm());
        put("neighbour", draft.neighbourKm());
        put("askForData", periods.askForDataDays());
        put("answer", periods.answerDays());
        put("afterReminder", periods.afterReminderDays());
        put("bringIntoUse", periods.bringIntoUseDays());
        put("afterUseReminder", periods.afterUseReminderDays());
        for (PciSet set : PciSet.values()) {
            holders.put(set, (draft.irishSets().contains(set) ? Country.IRELAND : Country.UNITED_KINGDOM).name());
        }
    }

    RuleDraft read(Typed typed) {
        List<LimitRow> limits = IntStream.range(0, rows.size())
                .mapToObj(i -> rows.get(i).read(i + ".", typed))
                .toList();
        return new RuleDraft(
                typed.day("from", of("from")),
                of("reason"),
                new RuleSet(of("name"), band, number(typed, "time"), number(typed, "height"), limits),
                getSets().stream()
                        .filter(set -> Country.IRELAND.name().equals(holders.get(set)))
                        .toList(),
                number(typed, "level"),
                number(typed, "reuse"),
                number(typed, "neighbour"),
                new Periods(
                        days(typed, "askForData"),
                        days(typed, "answer"),
                        days(typed, "afterReminder"),
                        days(typed, "bringIntoUse"),
                        days(typed, "afterUseReminder")));
    }

    private void put(String field, double value) {
        text.put(field, Formats.plain(value));
    }

    private String of(String field) {
        return Objects.toString(text.get(field), "");
    }

    private double number(Typed typed, String field) {
        return typed.number(field, of(field), BLANK);
    }

    // A blank becomes 0, which the service refuses with the range allowed.
    private int days(Typed typed, String field) {
        return Objects.requireNonNullElse(typed.optionalWhole(field, of(field)), 0);
    }

    public List<PciSet> getSets() {
        return List.of(PciSet.values());
    }

    public List<LimitFields> getRows() {
        return rows;
    }

    public Map<String, String> getText() {
        return text;
    }

    public Map<PciSet, String> getHolders() {
        return holders;
    }
}
