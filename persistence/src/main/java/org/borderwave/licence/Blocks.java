package org.borderwave.licence;

import java.util.List;
import java.util.stream.Collectors;
import org.borderwave.station.FrequencyRange;
import org.borderwave.station.Technology;
import org.jspecify.annotations.Nullable;

/** Compares and writes lists of blocks. */
public final class Blocks {
    private Blocks() {}

    public static List<FrequencyRange> common(List<FrequencyRange> some, List<FrequencyRange> others) {
        return some.stream()
                .flatMap(block -> others.stream().flatMap(other -> block.intersection(other).stream()))
                .toList();
    }

    /** Whether each range lies within one of the blocks, of which adjoining ones must have been joined. */
    public static boolean cover(List<FrequencyRange> blocks, List<FrequencyRange> ranges) {
        return ranges.stream().allMatch(range -> blocks.stream().anyMatch(block -> block.contains(range)));
    }

    public static String text(List<FrequencyRange> blocks) {
        return blocks.isEmpty()
                ? "no spectrum"
                : blocks.stream().map(FrequencyRange::toString).collect(Collectors.joining(", "));
    }

    public static String label(@Nullable Technology technology) {
        if (technology == null) {
            return "technology not recorded";
        }
        return technology == Technology.OTHER ? "other technology" : technology.name();
    }
}
