package org.borderwave.rules;

import java.io.Serializable;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.borderwave.station.Duplex;
import org.borderwave.station.FrequencyRange;
import org.jspecify.annotations.Nullable;

/**
 * One way to be exempt under MoU paragraph 3. Limits are in 5 MHz, and a field equal to its limit passes.
 *
 * @param bands every carrier must lie wholly within one of these
 */
public record LimitRow(
        String paragraph,
        Duplex duplex,
        boolean needsLteBothSides,
        List<FrequencyRange> bands,
        double borderDbuvM,
        @Nullable Inland inland)
        implements Serializable {
    public LimitRow {
        bands = List.copyOf(bands);
    }

    /** The limit on a line inside the neighbouring country. */
    public record Inland(int depthKm, double limitDbuvM) implements Serializable {}

    public boolean covers(FrequencyRange carrier) {
        return bands.stream().anyMatch(band -> band.contains(carrier));
    }

    /** The row's limits by km inside the neighbour, the coast or border first. */
    public SortedMap<Integer, Double> limitsByDepth() {
        SortedMap<Integer, Double> limits = new TreeMap<>();
        limits.put(0, borderDbuvM);
        if (inland != null) {
            limits.merge(inland.depthKm(), inland.limitDbuvM(), Math::min);
        }
        return limits;
    }
}
