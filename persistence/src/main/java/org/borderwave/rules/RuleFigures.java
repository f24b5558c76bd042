package org.borderwave.rules;

import java.io.Serializable;
import org.borderwave.pci.PciRules;

/** Everything that a rule set fixes. */
public record RuleFigures(RuleSet rules, PciRules pci, Periods periods) implements Serializable {
    public boolean sameAs(RuleFigures other, RulePart part) {
        return part == RulePart.PCI ? pci.equals(other.pci) : periods.equals(other.periods);
    }
}
