package org.borderwave.arrangement;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.borderwave.station.Carrier;
import org.borderwave.station.FrequencyRange;

/** Any number of stretches of spectrum, lowest first, with those that touch joined. */
public record Spectrum(List<FrequencyRange> ranges) implements Serializable {
    public static final Spectrum NONE = new Spectrum(List.of());

    public Spectrum {
        List<FrequencyRange> joined = new ArrayList<>();
        for (FrequencyRange range : ranges.stream()
                .sorted(Comparator.comparingDouble(FrequencyRange::lowMhz))
                .toList()) {
            int last = joined.size() - 1;
            if (last >= 0 && joined.get(last).highMhz() >= range.lowMhz()) {
                FrequencyRange before = joined.get(last);
                joined.set(last, new FrequencyRange(before.lowMhz(), Math.max(before.highMhz(), range.highMhz())));
            } else if (range.widthMhz() > 0) {
                joined.add(range);
            }
        }
        ranges = List.copyOf(joined);
    }

    public static Spectrum of(FrequencyRange... ranges) {
        return new Spectrum(List.of(ranges));
    }

    public static Spectrum ofCarriers(List<Carrier> carriers) {
        return new Spectrum(carriers.stream().map(Carrier::range).toList());
    }

    public Spectrum plus(Spectrum other) {
        return new Spectrum(
                Stream.concat(ranges.stream(), other.ranges.stream()).toList());
    }

    public Spectrum within(Spectrum other) {
        return new Spectrum(ranges.stream()
                .flatMap(range -> other.ranges.stream().flatMap(theirs -> range.intersection(theirs).stream()))
                .toList());
    }

    public Spectrum minus(Spectrum other) {
        List<FrequencyRange> left = new ArrayList<>();
        for (FrequencyRange range : ranges) {
            double fromMhz = range.lowMhz();
            for (FrequencyRange cut : of(range).within(other).ranges) {
                left.add(new FrequencyRange(fromMhz, cut.lowMhz()));
                fromMhz = cut.highMhz();
            }
            left.add(new FrequencyRange(fromMhz, range.highMhz()));
        }
        return new Spectrum(left);
    }

    public boolean contains(FrequencyRange range) {
        return ranges.stream().anyMatch(own -> own.contains(range));
    }

    public boolean overlaps(Spectrum other) {
        return !within(other).isEmpty();
    }

    public boolean isEmpty() {
        return ranges.isEmpty();
    }

    @Override
    public String toString() {
        return isEmpty()
                ? "none"
                : ranges.stream().map(FrequencyRange::toString).collect(Collectors.joining(" and "));
    }
}
