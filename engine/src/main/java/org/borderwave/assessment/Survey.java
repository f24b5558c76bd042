package org.borderwave.assessment;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.borderwave.propagation.Kernel;

/** Searches the neighbour's lines from one mast, keeping what its cells share. For one thread. */
final class Survey {
    final Mast mast;
    private final Wedges wedges;
    private final IntFunction<Relief> reliefByDepth;
    private final Map<Integer, LineSurvey> lines = new HashMap<>();

    Survey(Mast mast, IntFunction<Relief> reliefByDepth) {
        this.mast = mast;
        this.reliefByDepth = reliefByDepth;
        wedges = new Wedges(mast);
    }

    Optional<MeasuredPath> search(Emission emission, int depthKm) {
        if (!emission.carriers.stream().allMatch(carrier -> Kernel.supports(carrier.centreMhz()))) {
            return scan(emission, depthKm);
        }
        LineSurvey line = lines.computeIfAbsent(
                depthKm, key -> new LineSurvey(mast, wedges, reliefByDepth.apply(depthKm), depthKm == 0));
        return BoundedSearch.worstPath(line, new FastEmission(emission), emission.rules.floorDbuvM());
    }

    Optional<MeasuredPath> scan(Emission emission, int depthKm) {
        return FullScan.worstPath(mast, emission, reliefByDepth.apply(depthKm).line, depthKm == 0);
    }
}
