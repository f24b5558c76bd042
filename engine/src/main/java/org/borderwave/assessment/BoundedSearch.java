package org.borderwave.assessment;

import java.util.Optional;
import java.util.PriorityQueue;
import org.borderwave.propagation.RadioPath;
import org.borderwave.territory.Patch;
import org.borderwave.territory.Sector;
import org.jspecify.annotations.Nullable;

/**
 * Finds what the {@link FullScan} finds, by branch and bound. The patch with the highest ceiling is opened first, and a
 * patch or point is passed over only when its ceiling is below a field already found, or below the floor.
 */
final class BoundedSearch {
    /** Far above the rounding errors of a ceiling. */
    private static final double ROUNDING_DB = 1e-6;

    private final LineSurvey survey;
    private final FastEmission emission;
    private final PriorityQueue<Candidate> queue = new PriorityQueue<>();
    private double highest;
    private @Nullable MeasuredPath worst;

    private record Candidate(double dbuvM, Patch patch, Reach reach, FastEmission.Ceiling ceiling)
            implements Comparable<Candidate> {
        @Override
        public int compareTo(Candidate other) {
            return Double.compare(other.dbuvM, dbuvM);
        }
    }

    private BoundedSearch(LineSurvey survey, FastEmission emission, double floorDbuvM) {
        this.survey = survey;
        this.emission = emission;
        this.highest = floorDbuvM;
    }

    /** Empty when the line stays below the floor. */
    static Optional<MeasuredPath> worstPath(LineSurvey survey, FastEmission emission, double floorDbuvM) {
        return new BoundedSearch(survey, emission, floorDbuvM).run();
    }

    private Optional<MeasuredPath> run() {
        Optional.ofNullable(survey.nearest).ifPresent(this::consider);
        survey.line.root().ifPresent(this::offer);
        for (Candidate next = queue.poll(); next != null && mayBeat(next.dbuvM()); next = queue.poll()) {
            if (next.patch().parts().isEmpty()) {
                searchLeaf(next);
            } else {
                next.patch().parts().forEach(this::offer);
            }
        }
        return Optional.ofNullable(worst);
    }

    private void offer(Patch patch) {
        Reach reach = survey.knownReach(patch);
        if (reach == null) {
            Sector sector = survey.sector(patch);
            if (sector.nearKm() > RadioPath.MAX_DISTANCE_KM
                    || !mayBeat(emission.ceiling(survey.roughReach(sector)).dbuvM())) {
                return;
            }
            reach = survey.closeReach(patch, sector);
        }
        FastEmission.Ceiling ceiling = emission.ceiling(reach);
        double dbuvM = ceiling.dbuvM();
        if (mayBeat(dbuvM)) {
            queue.add(new Candidate(dbuvM, patch, reach, ceiling));
        }
    }

    private void searchLeaf(Candidate leaf) {
        double[] leastTcas = survey.leastTcasDeg(leaf.patch(), leaf.reach());
        for (int i = 0; i < leastTcas.length; i++) {
            if (mayBeat(leaf.ceiling().dbuvM(leastTcas[i]))) {
                survey.path(leaf.patch().firstPoint() + i).ifPresent(this::consider);
            }
        }
    }

    private void consider(MeasuredPath path) {
        double field = emission.fieldDbuvM(path);
        if (field > highest || (worst == null && field == highest)) {
            highest = field;
            worst = path;
        }
    }

    /** Written so that a NaN would prune nothing. */
    private boolean mayBeat(double ceilingDbuvM) {
        return !(ceilingDbuvM + ROUNDING_DB < highest);
    }
}
