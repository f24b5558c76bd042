package org.borderwave.assessment;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.borderwave.station.Cell;
import org.borderwave.territory.Position;
import org.borderwave.territory.SurfacePoint;
import org.jspecify.annotations.Nullable;

/**
 * Assesses many variants of a cell at one site, on one thread. The worst points of earlier variants are tried first,
 * and usually show at once that a variant still fails.
 */
public final class Trials {
    private final Assessor assessor;
    private final Cell original;
    private final boolean lteNeighbours;
    private final Map<Integer, Set<Position>> worstPointsByDepth = new HashMap<>();
    private Mast.@Nullable Key surveyed;
    private @Nullable Survey survey;

    Trials(Assessor assessor, Cell original, boolean lteNeighbours) {
        this.assessor = assessor;
        this.original = original;
        this.lteNeighbours = lteNeighbours;
    }

    /** As {@link Assessor#assess}. */
    public Assessment assess(Cell variant) {
        Assessment assessment = assessor.assess(variant, lteNeighbours, surveyFor(variant), Survey::search);
        for (LineField line : assessment.lines()) {
            PathWorking worst = line.worst();
            if (worst != null) {
                worstPointsByDepth
                        .computeIfAbsent(line.depthKm(), key -> new LinkedHashSet<>())
                        .add(worst.point());
            }
        }
        return assessment;
    }

    /** The variant's full assessment if it is exempt, and otherwise nothing. */
    public Optional<Assessment> ifExempt(Cell variant) {
        Mast mast = surveyFor(variant).mast;
        var emission = new Emission(variant, assessor.rules());
        boolean knownToFail = assessor.rules().rowsOpenTo(variant.carriers(), lteNeighbours).stream()
                .allMatch(row -> row.limitsByDepth().entrySet().stream()
                        .anyMatch(limit -> exceeds(mast, emission, limit.getKey(), limit.getValue())));
        return knownToFail
                ? Optional.empty()
                : Optional.of(assess(variant)).filter(found -> found.verdict().exempt());
    }

    private boolean exceeds(Mast mast, Emission emission, int depthKm, double limitDbuvM) {
        for (Position point : worstPointsByDepth.getOrDefault(depthKm, Set.of())) {
            MeasuredPath path = mast.measure(new SurfacePoint(point), depthKm == 0);
            if (path != null && emission.fieldDbuvM(path) > limitDbuvM) {
                return true;
            }
        }
        return false;
    }

    private Survey surveyFor(Cell variant) {
        if (!variant.site().equals(original.site())) {
            throw new IllegalArgumentException("A variant must keep the site of the cell that it varies");
        }
        assessor.requireSound(variant);
        Mast.Key key = Mast.Key.of(variant);
        if (survey == null || !key.equals(surveyed)) {
            survey = assessor.survey(key);
            surveyed = key;
        }
        return survey;
    }
}
