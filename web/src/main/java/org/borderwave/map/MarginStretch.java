package org.borderwave.map;

import java.util.ArrayList;
import java.util.List;
import org.borderwave.analysis.LineAnalysis;
import org.borderwave.assessment.LimitCheck;
import org.borderwave.assessment.LineSample;

/**
 * A piece of a line over which the margin stays in one band.
 *
 * @param band 0 over the limit by more than 6 dB, 1 over it, 2 within it by less than 6 dB, 3 within it by more
 * @param deciding whether the line's limit is one that the verdict rests on
 */
public record MarginStretch(int band, boolean deciding, List<List<Double>> points) {
    private static final double NEAR_DB = 6;

    /** None for a line that has no limit. Each step takes the worse margin of its two ends. */
    static List<MarginStretch> of(LineAnalysis line) {
        if (line.limits().isEmpty()) {
            return List.of();
        }
        LimitCheck limit = line.limits().get(0);
        List<MarginStretch> stretches = new ArrayList<>();
        MarginStretch open = null;
        for (int i = 1; i < line.samples().size(); i++) {
            LineSample from = line.samples().get(i - 1);
            LineSample to = line.samples().get(i);
            if (to.startsRun()) {
                open = null;
                continue;
            }
            int band = band(limit.limitDbuvM() - Math.max(from.fieldDbuvM(), to.fieldDbuvM()));
            if (open == null || open.band() != band) {
                open = new MarginStretch(band, limit.decidingRow(), new ArrayList<>());
                open.points().add(MapData.pair(from.position()));
                stretches.add(open);
            }
            open.points().add(MapData.pair(to.position()));
        }
        return stretches;
    }

    private static int band(double marginDb) {
        if (marginDb < 0) {
            return marginDb < -NEAR_DB ? 0 : 1;
        }
        return marginDb < NEAR_DB ? 2 : 3;
    }
}
