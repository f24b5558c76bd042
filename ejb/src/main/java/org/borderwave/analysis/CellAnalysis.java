package org.borderwave.analysis;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.borderwave.assessment.Assessment;
import org.borderwave.assessment.Assessor;
import org.borderwave.assessment.Basis;
import org.borderwave.assessment.Provenance;
import org.borderwave.assessment.StoredAssessment;
import org.borderwave.station.Cell;
import org.borderwave.station.CellFault;
import org.borderwave.terrain.TerrainException;

/**
 * The fields and profiles behind a stored assessment. They are not stored, so they are computed on today's data.
 *
 * @param caveat how today's data differs from the assessment's, or why nothing can be drawn; else empty
 */
public record CellAnalysis(List<LineAnalysis> lines, String caveat) implements Serializable {
    static final CellAnalysis NONE = new CellAnalysis(List.of(), "");

    static CellAnalysis of(StoredAssessment stored, Supplier<Basis> today) {
        Cell cell = stored.revision().parameters();
        Assessment result = stored.result();
        try {
            Basis basis = today.get();
            List<CellFault> faults = basis.check().faults(cell);
            if (!faults.isEmpty()) {
                return undrawn("Today’s rules do not accept this cell. "
                        + faults.get(0).message());
            }
            Assessor assessor = basis.assessor();
            List<LineAnalysis> lines = result.lines().stream()
                    .map(line -> LineAnalysis.of(cell, result.verdict(), line, assessor))
                    .toList();
            List<String> differences = differences(result.provenance(), assessor.provenance());
            return new CellAnalysis(
                    lines,
                    differences.isEmpty()
                            ? ""
                            : "This assessment was made with " + String.join(" and ", differences)
                                    + ". Its figures are shown as they were stored. The fields along the lines and the"
                                    + " profiles use today’s data, which gives: “"
                                    + assessor.assess(cell, stored.lteNeighbours())
                                            .verdict()
                                            .sentence() + "”.");
        } catch (TerrainException unreadable) {
            return undrawn("The terrain on the server cannot be read.");
        }
    }

    private static CellAnalysis undrawn(String why) {
        return new CellAnalysis(List.of(), "The fields along the lines and the profiles cannot be drawn. " + why);
    }

    private static List<String> differences(Provenance then, Provenance now) {
        return Stream.of(
                        difference("other terrain", then.terrain(), now.terrain()),
                        difference("other rules", then.ruleSet(), now.ruleSet()),
                        difference("other boundaries", then.boundaries(), now.boundaries()),
                        difference("another engine", then.engineVersion(), now.engineVersion()))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<String> difference(String what, String then, String now) {
        return then.equals(now) ? Optional.empty() : Optional.of(what + " (" + then + ") than today’s (" + now + ")");
    }
}
