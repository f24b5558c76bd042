package org.borderwave.rules;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import org.borderwave.pci.PciSet;
import org.borderwave.problem.Faults;
import org.borderwave.station.FrequencyRange;
import org.borderwave.text.Formats;

/** Finds whatever in a draft the engine, the maps or the procedure could not work with. */
record RuleCheck(Faults faults) {
    static final int LONGEST_REASON = 2000;

    private static final RuleSet MOU = RuleSet.mou2012();
    private static final Set<Integer> DRAWN_DEPTHS_KM = Set.of(6, 9);
    private static final int MOST_YEARS_AHEAD = 10;
    private static final int MOST_DAYS = 730;
    private static final int MOST_RANGES = 6;

    void check(RuleDraft draft, LocalDate today) {
        faults.requiredText("name", draft.rules().name(), 80, "Name the rule set. Assessments will cite this name.");
        faults.requiredText("reason", draft.reason(), LONGEST_REASON, "Say why the rules should change.");
        if (draft.from().isBefore(today) || draft.from().isAfter(today.plusYears(MOST_YEARS_AHEAD))) {
            faults.add("from", "Choose a date from today to " + MOST_YEARS_AHEAD + " years ahead.");
        }
        prediction(draft.rules());
        pci(draft);
        periods(draft.periods());
    }

    private void prediction(RuleSet rules) {
        range("time", rules.timePercent(), 1, 50, "%, the range of P.1546");
        range("height", rules.receiverHeightM(), 3, 10, "m; P.1546 does not hold below 3 m beside the sea");
        if (!rules.band().equals(MOU.band()) || !kinds(rules).equals(kinds(MOU))) {
            faults.add("rows", "A rule set covers " + MOU.band() + " with the three exemptions of paragraph 3.");
            return;
        }
        for (int i = 0; i < rules.rows().size(); i++) {
            row(i + ".", rules.rows().get(i));
        }
    }

    private static List<String> kinds(RuleSet rules) {
        return rules.rows().stream()
                .map(row -> row.paragraph() + row.duplex() + row.needsLteBothSides())
                .toList();
    }

    private void row(String at, LimitRow row) {
        range(at + "border", row.borderDbuvM(), 0, 100, "dBµV/m");
        LimitRow.Inland inland = row.inland();
        if (inland != null) {
            range(at + "inland", inland.limitDbuvM(), 0, 100, "dBµV/m");
            if (!DRAWN_DEPTHS_KM.contains(inland.depthKm())) {
                faults.add(at + "depth", "Choose 6 or 9 km, the lines that maps and arrangements use.");
            }
        }
        if (row.bands().isEmpty() || row.bands().size() > MOST_RANGES) {
            faults.add(at + "bands", "Give from 1 to " + MOST_RANGES + " frequency ranges.");
        }
        double lowestMhz = MOU.band().lowMhz();
        for (FrequencyRange band : row.bands()) {
            if (!(band.widthMhz() > 0
                    && band.lowMhz() >= lowestMhz
                    && MOU.band().contains(band))) {
                faults.add(at + "bands", "Give ranges within " + MOU.band() + ", rising and without overlap.");
            }
            lowestMhz = band.highMhz();
        }
    }

    private void pci(RuleDraft draft) {
        long sets = draft.irishSets().stream().distinct().count();
        if (sets == 0 || sets == PciSet.values().length) {
            faults.add("sets", "Each country must have at least one of the six sets.");
        }
        range("level", draft.borderLevelDbuvM(), 10, 100, "dBµV/m");
        range("reuse", draft.reuseKm(), 1, 200, "km");
        range("neighbour", draft.neighbourKm(), 1, 50, "km");
        // Assessments give no field below their floor, so every cell would count as in the border area.
        if (draft.borderLevelDbuvM() < draft.rules().floorDbuvM()
                && !draft.rules().rows().isEmpty()) {
            faults.add(
                    "level",
                    "With these limits, fields below "
                            + Formats.plain(draft.rules().floorDbuvM())
                            + " dBµV/m are not computed. Choose at least that.");
        }
    }

    private void periods(Periods periods) {
        range("askForData", periods.askForDataDays(), 1, MOST_DAYS, "days");
        range("answer", periods.answerDays(), 1, MOST_DAYS, "days");
        range("afterReminder", periods.afterReminderDays(), 1, MOST_DAYS, "days");
        range("bringIntoUse", periods.bringIntoUseDays(), 1, MOST_DAYS, "days");
        range("afterUseReminder", periods.afterUseReminderDays(), 1, MOST_DAYS, "days");
        if (periods.answerDays() > 0 && periods.askForDataDays() > periods.answerDays()) {
            faults.add("askForData", "This cannot be longer than the period to answer.");
        }
    }

    private void range(String field, double value, int least, int most, String unit) {
        if (!(value >= least && value <= most)) {
            faults.add(field, "Enter from " + least + " to " + most + " " + unit + ".");
        }
    }
}
