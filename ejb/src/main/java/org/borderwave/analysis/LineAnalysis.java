package org.borderwave.analysis;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import org.borderwave.assessment.Assessor;
import org.borderwave.assessment.LimitCheck;
import org.borderwave.assessment.LineField;
import org.borderwave.assessment.LineSample;
import org.borderwave.assessment.PathProfile;
import org.borderwave.assessment.PathWorking;
import org.borderwave.assessment.Verdict;
import org.borderwave.station.Cell;
import org.jspecify.annotations.Nullable;

/**
 * One line of an assessment, for drawing.
 *
 * @param limits every limit on this line that is open to the cell, that of the deciding row first
 * @param profile of the worst path; null when the line has none
 */
public record LineAnalysis(
        int depthKm,
        List<LimitCheck> limits,
        List<LineSample> samples,
        @Nullable PathProfile profile) implements Serializable {

    static LineAnalysis of(Cell cell, Verdict verdict, LineField line, Assessor assessor) {
        PathWorking worst = line.worst();
        return new LineAnalysis(
                line.depthKm(),
                verdict.checks().stream()
                        .filter(check -> check.depthKm() == line.depthKm())
                        .sorted(Comparator.comparing(check -> !check.decidingRow()))
                        .toList(),
                assessor.alongLine(cell, line.depthKm()),
                worst == null ? null : assessor.profile(cell, worst.point()));
    }

    /** Whether the profile has any height to draw. */
    public boolean hasGround() {
        return profile != null && profile.points().stream().anyMatch(point -> point.groundM() != null);
    }
}
