package org.borderwave.rules;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.List;
import org.borderwave.pci.PciRules;
import org.borderwave.pci.PciSet;

/** A rule set as a regulator entered it, which may be faulty. */
public record RuleDraft(
        LocalDate from,
        String reason,
        RuleSet rules,
        List<PciSet> irishSets,
        double borderLevelDbuvM,
        double reuseKm,
        double neighbourKm,
        Periods periods)
        implements Serializable {
    public RuleDraft {
        irishSets = List.copyOf(irishSets);
    }

    public static RuleDraft of(LocalDate from, String reason, RuleFigures figures) {
        PciRules pci = figures.pci();
        return new RuleDraft(
                from,
                reason,
                figures.rules(),
                pci.irishSets(),
                pci.borderLevelDbuvM(),
                pci.reuseKm(),
                pci.neighbourKm(),
                figures.periods());
    }

    /** Only for a draft without faults. */
    RuleFigures figures() {
        return new RuleFigures(
                new RuleSet(
                        rules.name().strip(), rules.band(), rules.timePercent(), rules.receiverHeightM(), rules.rows()),
                new PciRules(irishSets, borderLevelDbuvM, reuseKm, neighbourKm),
                periods);
    }
}
