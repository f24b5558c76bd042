package org.borderwave.assessment;

import java.io.Serializable;

/**
 * One line's field against one limit.
 *
 * @param atFloor the field is at most the figure given, and so the margin at least its figure
 * @param decidingRow belongs to the more favourable row, which the verdict rests on
 */
public record LimitCheck(
        String paragraph,
        boolean lteBothSides,
        int depthKm,
        double limitDbuvM,
        double fieldDbuvM,
        boolean atFloor,
        boolean decidingRow)
        implements Serializable {
    public double marginDb() {
        return limitDbuvM - fieldDbuvM;
    }
}
