package org.borderwave.rules;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.borderwave.assessment.LineField;
import org.borderwave.assessment.StoredAssessment;
import org.borderwave.station.Cell;

/** Holds the fields of stored assessments against other limits, which needs no prediction. */
final class StoredFields {
    private final RuleSet rules;
    private final Map<Long, Boolean> predictsAlike = new HashMap<>();

    StoredFields(RuleSet rules) {
        this.rules = rules;
    }

    /** Empty when the stored fields cannot tell. */
    Optional<Forecast> forecast(Cell cell, StoredAssessment assessment) {
        DatedRuleSet madeUnder = assessment.ruleSet();
        if (!predictsAlike.computeIfAbsent(madeUnder.getId(), id -> predictsLike(madeUnder.rules()))) {
            return Optional.empty();
        }
        List<Integer> depthsKm = rules.depthsKm(cell.carriers().get(0).duplex());
        List<LineField> lines = assessment.result().lines().stream()
                .filter(line -> depthsKm.contains(line.depthKm()))
                .toList();
        if (lines.size() < depthsKm.size()) {
            return Optional.empty();
        }
        boolean undecided = false;
        for (LimitRow row : rules.rowsOpenTo(cell.carriers(), assessment.lteNeighbours())) {
            Map<Integer, Double> limits = row.limitsByDepth();
            List<LineField> above = lines.stream()
                    .filter(line -> line.fieldDbuvM() > limits.getOrDefault(line.depthKm(), Double.POSITIVE_INFINITY))
                    .toList();
            if (above.isEmpty()) {
                return Optional.of(new Forecast(true, lines));
            }
            // A line with no worst point holds only a ceiling on its field: the floor of its own rule set.
            undecided |= above.stream().allMatch(line -> line.worst() == null);
        }
        return undecided ? Optional.empty() : Optional.of(new Forecast(false, lines));
    }

    private boolean predictsLike(RuleSet other) {
        return other.timePercent() == rules.timePercent() && other.receiverHeightM() == rules.receiverHeightM();
    }
}
