package org.borderwave.rules;

import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.LocalDate;
import org.borderwave.pci.PciRules;
import org.borderwave.store.Identified;
import org.borderwave.store.Json;

/** A rule set and the day from which it applies. Its figures never change. The first comes with the schema. */
@Entity
public class DatedRuleSet extends Identified {
    private LocalDate effectiveFrom;
    private String rules;
    private String pciRules;
    private String periods;

    @Embedded
    private Confirmation pciConfirmation;

    @Embedded
    private Confirmation periodsConfirmation;

    @Enumerated(EnumType.STRING)
    private RuleSetState state;

    protected DatedRuleSet() {}

    public LocalDate effectiveFrom() {
        return effectiveFrom;
    }

    public RuleSet rules() {
        return Json.read(rules, RuleSet.class);
    }

    public PciRules pciRules() {
        return Json.read(pciRules, PciRules.class);
    }

    public Periods periods() {
        return Json.read(periods, Periods.class);
    }

    public boolean pciConfirmed() {
        return pciConfirmation.complete();
    }

    public boolean periodsConfirmed() {
        return periodsConfirmation.complete();
    }

    public RuleSetState state() {
        return state;
    }
}
