package org.borderwave.rules;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.borderwave.arrangement.ArrangementsInForce;
import org.borderwave.arrangement.CoverRule;
import org.borderwave.assessment.Assessment;
import org.borderwave.assessment.Assessor;
import org.borderwave.assessment.StoredAssessment;
import org.borderwave.rules.ImpactTally.Effect;
import org.borderwave.station.Cell;
import org.borderwave.station.RegisteredCell;
import org.borderwave.station.Standing;
import org.borderwave.terrain.CurrentTerrain;
import org.borderwave.terrain.Terrain;
import org.borderwave.terrain.TerrainException;
import org.borderwave.territory.Territory;
import org.jspecify.annotations.Nullable;

/** Counts the cells whose standing a rule set would change, a batch at a time. It stores no assessment. */
@ApplicationScoped
public class ImpactCounter {
    private static final Logger LOG = Logger.getLogger(ImpactCounter.class.getName());
    private static final int CELLS_A_BATCH = 500;
    private static final Duration PREDICTING_A_BATCH = Duration.ofSeconds(1);

    @Inject
    private ImpactRepository impacts;

    @Inject
    private RuleSetRepository ruleSets;

    @Inject
    private CurrentTerrain currentTerrain;

    @Inject
    private ArrangementsInForce arrangements;

    @Inject
    private Clock clock;

    // An assessor caches what it learns of the lines, so it is kept until the count is done.
    private volatile @Nullable Assessor kept;

    /** Starts afresh, and counts at once the first batch as far as that needs no prediction. */
    public void start(DatedRuleSet set) {
        advance(impacts.start(set, clock.instant()), Duration.ZERO);
    }

    /** Returns whether there was anything to count. */
    @Transactional
    public boolean countNextBatch() {
        Optional<RuleImpact> claimed = impacts.claim();
        claimed.ifPresentOrElse(impact -> advance(impact, PREDICTING_A_BATCH), () -> kept = null);
        return claimed.isPresent();
    }

    private void advance(RuleImpact impact, Duration predicting) {
        RuleSet rules = ruleSets.find(impact.ruleSetId()).orElseThrow().rules();
        var stored = new StoredFields(rules);
        CoverRule cover = arrangements.rule();
        List<RegisteredCell> cells = impacts.cellsAfter(impact.lastCellId(), CELLS_A_BATCH);
        long spentNanos = 0;
        for (RegisteredCell cell : cells) {
            StoredAssessment assessment = cell.assessment();
            Effect effect;
            if (cell.standing() == Standing.COORDINATED) {
                // A signed listing stays, whatever the limits.
                effect = Effect.UNCHANGED;
            } else if (assessment == null) {
                effect = Effect.UNKNOWN;
            } else {
                Optional<Forecast> forecast = stored.forecast(cell.parameters(), assessment);
                if (forecast.isEmpty()) {
                    if (spentNanos >= predicting.toNanos()) {
                        return;
                    }
                    long began = System.nanoTime();
                    forecast = predict(rules, cell.parameters(), assessment.lteNeighbours());
                    spentNanos += System.nanoTime() - began;
                }
                effect = forecast.map(it -> it.effectOn(cell, cover)).orElse(Effect.UNKNOWN);
            }
            impact.count(cell.getId(), cell.licensee().country(), effect);
        }
        if (cells.size() < CELLS_A_BATCH) {
            impact.finish();
        }
    }

    private Optional<Forecast> predict(RuleSet rules, Cell cell, boolean lteNeighbours) {
        try {
            Assessment result = assessor(rules).assess(cell, lteNeighbours);
            return Optional.of(new Forecast(result.verdict().exempt(), result.lines()));
        } catch (IllegalArgumentException | TerrainException e) {
            LOG.log(Level.WARNING, "A cell could not be assessed under a proposed rule set: {0}", e.getMessage());
            return Optional.empty();
        }
    }

    private Assessor assessor(RuleSet rules) {
        Terrain terrain = currentTerrain.get();
        Assessor assessor = kept;
        if (assessor == null
                || !assessor.rules().equals(rules)
                || !assessor.provenance().terrain().equals(terrain.id())) {
            assessor = new Assessor(Territory.bundled(), terrain, rules);
            kept = assessor;
        }
        return assessor;
    }
}
