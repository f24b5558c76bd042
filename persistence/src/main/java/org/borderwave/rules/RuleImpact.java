package org.borderwave.rules;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.borderwave.store.Json;
import org.borderwave.territory.Country;

/** The count of what a rule set would change, taken in order of the cells' ids so that it can resume anywhere. */
@Entity
public class RuleImpact {
    @Id
    private long ruleSetId;

    private long lastCellId;
    private long cells;
    private String tallies;
    private Instant startedAt;
    private boolean finished;

    protected RuleImpact() {}

    RuleImpact(long ruleSetId, long cells, Instant now) {
        this.ruleSetId = ruleSetId;
        this.cells = cells;
        this.startedAt = now;
        this.tallies = Json.write(Stream.of(Country.values())
                .map(country -> new ImpactTally(country, 0, 0, 0, 0, 0))
                .toList());
    }

    public void count(long cellId, Country country, ImpactTally.Effect effect) {
        lastCellId = cellId;
        tallies = Json.write(tallies().stream()
                .map(tally -> tally.country() == country ? tally.plus(effect) : tally)
                .toList());
    }

    public void finish() {
        finished = true;
    }

    public long ruleSetId() {
        return ruleSetId;
    }

    public long lastCellId() {
        return lastCellId;
    }

    /** How many there were at the start. */
    public long cells() {
        return cells;
    }

    public List<ImpactTally> tallies() {
        return Json.readList(tallies, ImpactTally[].class);
    }

    public Instant startedAt() {
        return startedAt;
    }

    public boolean finished() {
        return finished;
    }
}
