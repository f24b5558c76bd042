package org.borderwave.rules;

import jakarta.persistence.Entity;
import java.time.LocalDate;
import org.borderwave.store.Identified;
import org.borderwave.store.Json;
import org.hibernate.annotations.Immutable;

/** A rule set and the day from which it applies. The first comes with the schema. */
@Entity
@Immutable
public class DatedRuleSet extends Identified {
    private LocalDate effectiveFrom;
    private String rules;

    protected DatedRuleSet() {}

    public LocalDate effectiveFrom() {
        return effectiveFrom;
    }

    public RuleSet rules() {
        return Json.read(rules, RuleSet.class);
    }
}
