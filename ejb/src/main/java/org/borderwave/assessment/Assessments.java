package org.borderwave.assessment;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.List;
import org.borderwave.licence.LicenceRepository;
import org.borderwave.rules.DatedRuleSet;
import org.borderwave.rules.RuleSet;
import org.borderwave.rules.RuleSetRepository;
import org.borderwave.station.CellCheck;
import org.borderwave.station.RegisteredCell;
import org.borderwave.terrain.CurrentTerrain;
import org.borderwave.terrain.Terrain;
import org.borderwave.territory.Territory;
import org.borderwave.time.Today;
import org.jspecify.annotations.Nullable;

/** Runs the engine on registered cells and keeps the results. */
@ApplicationScoped
public class Assessments {
    @Inject
    private RuleSetRepository ruleSets;

    @Inject
    private LicenceRepository licences;

    @Inject
    private AssessmentRepository assessments;

    @Inject
    private CurrentTerrain currentTerrain;

    @Inject
    private Today today;

    @Inject
    private Clock clock;

    // An assessor caches what it learns of the lines, so one is kept for as long as rules and terrain stay the same.
    private @Nullable Engine engine;

    private record Engine(RuleSet rules, Terrain terrain, Assessor assessor) {}

    public Basis basis() {
        DatedRuleSet dated = ruleSets.inForceOn(today.date());
        Engine current = engineFor(dated.rules(), currentTerrain.get());
        return new Basis(
                dated,
                licences.holdingsOn(today.date()),
                current.terrain(),
                current.assessor(),
                new CellCheck(Territory.bundled(), current.rules()));
    }

    /** The caller holds the stations' locks, and refreshes the cells' standings afterwards. */
    public void assess(List<RegisteredCell> cells, Basis basis) {
        List<Assessment> results =
                basis.assessAll(cells.stream().map(RegisteredCell::parameters).toList());
        for (int i = 0; i < cells.size(); i++) {
            RegisteredCell cell = cells.get(i);
            cell.assessed(assessments.add(basis.record(cell.revision(), results.get(i), clock.instant())));
        }
    }

    private synchronized Engine engineFor(RuleSet rules, Terrain terrain) {
        if (engine == null || !engine.rules().equals(rules) || !engine.terrain().equals(terrain)) {
            engine = new Engine(rules, terrain, new Assessor(Territory.bundled(), terrain, rules));
        }
        return engine;
    }
}
