package org.borderwave.rules;

import java.io.Serializable;
import java.util.List;
import org.borderwave.station.Duplex;
import org.borderwave.station.FrequencyRange;

/** The figures of MoU paragraphs 3 and 5 that a verdict rests on. */
public record RuleSet(String name, FrequencyRange band, double timePercent, double receiverHeightM, List<LimitRow> rows)
        implements Serializable {
    private static final double FLOOR_BELOW_LOWEST_LIMIT_DB = 15;

    public RuleSet {
        rows = List.copyOf(rows);
    }

    public static RuleSet mou2012() {
        var fdd = List.of(new FrequencyRange(791, 832));
        var tdd = List.of(new FrequencyRange(791, 821), new FrequencyRange(832, 862));
        return new RuleSet(
                "MoU of 1 March 2012",
                new FrequencyRange(790, 862),
                10,
                3,
                List.of(
                        new LimitRow("3.2", Duplex.FDD, false, fdd, 55, new LimitRow.Inland(9, 29)),
                        new LimitRow("3.2", Duplex.FDD, true, fdd, 59, new LimitRow.Inland(6, 41)),
                        new LimitRow("3.3", Duplex.TDD, false, tdd, 15, null)));
    }

    /** A line whose field stays below this is reported as this, with no worst point. */
    public double floorDbuvM() {
        double lowest = Double.POSITIVE_INFINITY;
        for (LimitRow row : rows) {
            LimitRow.Inland inland = row.inland();
            lowest = Math.min(
                    lowest, inland == null ? row.borderDbuvM() : Math.min(row.borderDbuvM(), inland.limitDbuvM()));
        }
        return lowest - FLOOR_BELOW_LOWEST_LIMIT_DB;
    }
}
