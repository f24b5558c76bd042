package org.borderwave.pci;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.borderwave.propagation.RadioPath;
import org.borderwave.territory.Position;

/** Which carriers of one channel could not share a PCI, whatever PCIs they have now. */
final class Conflicts {
    private final CoChannel carriers;
    private final PciRules rules;
    private final FieldPredictor predictor;
    private final double[] reachKm;
    private final Map<Path, Boolean> reached = new HashMap<>();

    private record Path(long cellId, Position to) {}

    Conflicts(CoChannel carriers, FieldPredictor predictor) {
        this.carriers = carriers;
        this.predictor = predictor;
        rules = carriers.rules;
        reachKm = new double[carriers.nodes.size()];
        Arrays.fill(reachKm, Double.NaN);
    }

    boolean wouldCollide(Node a, Node b) {
        return a.isForeignTo(b) && (a.isWithin(rules.reuseKm(), b) || reaches(a, b) || reaches(b, a));
    }

    /** Wider than the findings: a licensee would not want one PCI on two of its own neighbours anywhere. */
    boolean mustDiffer(Node a, Node b) {
        return (a.sharesLicenseeWith(b) && a.isWithin(rules.neighbourKm(), b))
                || wouldConfuse(a, b)
                || wouldCollide(a, b);
    }

    private boolean wouldConfuse(Node a, Node b) {
        return a.place.chordKm(b.place) <= 2 * rules.neighbourKm()
                && carriers.neighbours(a).stream()
                        .anyMatch(between -> between.inBorderArea && carriers.areNeighbours(between, b));
    }

    private boolean reaches(Node from, Node to) {
        double chordKm = from.place.chordKm(to.place);
        if (chordKm > RadioPath.MAX_DISTANCE_KM) {
            return false;
        }
        double level = rules.borderLevelDbuvM();
        if (Double.isNaN(reachKm[from.index])) {
            reachKm[from.index] = predictor.reachKm(from.cellId(), level);
        }
        return chordKm <= reachKm[from.index]
                && reached.computeIfAbsent(
                        new Path(from.cellId(), to.carrier.position()),
                        path -> predictor.mayExceed(path.cellId(), path.to(), level)
                                && predictor.fieldDbuvM(path.cellId(), path.to()) > level);
    }
}
