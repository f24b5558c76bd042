package org.borderwave.rules;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.borderwave.station.Carrier;
import org.borderwave.station.Duplex;
import org.borderwave.station.FrequencyRange;
import org.borderwave.station.Technology;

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

    /** The lines on which a cell of this kind is assessed, nearest first, whether or not their rows are open to it. */
    public List<Integer> depthsKm(Duplex duplex) {
        Stream<Integer> limited = rows.stream()
                .filter(row -> row.duplex() == duplex)
                .flatMap(row -> row.limitsByDepth().keySet().stream());
        return Stream.concat(Stream.of(0), limited).distinct().sorted().toList();
    }

    /** The rows under which a cell may be exempt, given whether every overlapping neighbouring licence is LTE. */
    public List<LimitRow> rowsOpenTo(List<Carrier> carriers, boolean lteNeighbours) {
        boolean lteBothSides = lteNeighbours && carriers.stream().allMatch(c -> c.technology() == Technology.LTE);
        return rows.stream()
                .filter(row -> lteBothSides || !row.needsLteBothSides())
                .filter(row -> carriers.stream().allMatch(c -> c.duplex() == row.duplex() && row.covers(c.range())))
                .toList();
    }
}
