package org.borderwave.station;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Optional;

/** A stretch of spectrum. Edges are rounded to 1 Hz, so that 791.7 − 0.7 is exactly 791. */
public record FrequencyRange(double lowMhz, double highMhz) implements Serializable {
    public FrequencyRange {
        lowMhz = Math.rint(lowMhz * 1e6) / 1e6;
        highMhz = Math.rint(highMhz * 1e6) / 1e6;
    }

    public double widthMhz() {
        return highMhz - lowMhz;
    }

    public boolean contains(FrequencyRange other) {
        return lowMhz <= other.lowMhz && other.highMhz <= highMhz;
    }

    /** Ranges that only touch do not overlap. */
    public boolean overlaps(FrequencyRange other) {
        return lowMhz < other.highMhz && other.lowMhz < highMhz;
    }

    public Optional<FrequencyRange> intersection(FrequencyRange other) {
        return overlaps(other)
                ? Optional.of(new FrequencyRange(Math.max(lowMhz, other.lowMhz), Math.min(highMhz, other.highMhz)))
                : Optional.empty();
    }

    @Override
    public String toString() {
        return plain(lowMhz) + "–" + plain(highMhz) + " MHz";
    }

    private static String plain(double mhz) {
        return Double.isFinite(mhz)
                ? BigDecimal.valueOf(mhz).stripTrailingZeros().toPlainString()
                : "?";
    }
}
