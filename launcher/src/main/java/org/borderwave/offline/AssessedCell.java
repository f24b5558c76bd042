package org.borderwave.offline;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import org.borderwave.assessment.Assessment;
import org.borderwave.assessment.LineField;
import org.borderwave.station.Cell;
import org.jspecify.annotations.Nullable;

/** A cell's result, with its figures rounded as every output format shows them. */
record AssessedCell(Cell cell, Assessment assessment) {
    static final List<Integer> DEPTHS_KM = List.of(0, 6, 9);

    String verdict() {
        return assessment.verdict().exempt() ? "exempt" : "coordinate";
    }

    @Nullable
    BigDecimal marginDb() {
        Double margin = assessment.verdict().marginDb();
        return margin == null ? null : rounded(margin, 2);
    }

    /** Null for a line that the cell's limits do not use. */
    @Nullable
    BigDecimal fieldDbuvM(int depthKm) {
        return line(depthKm).map(line -> rounded(line.fieldDbuvM(), 2)).orElse(null);
    }

    Optional<LineField> line(int depthKm) {
        return assessment.lines().stream()
                .filter(line -> line.depthKm() == depthKm)
                .findFirst();
    }

    static BigDecimal rounded(double value, int decimals) {
        return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
    }
}
