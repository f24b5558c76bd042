package org.borderwave.licence;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import org.borderwave.station.FrequencyRange;
import org.borderwave.station.Technology;
import org.jspecify.annotations.Nullable;

/** Who holds what in both countries on one day, lowest block first. */
public record BandPlan(LocalDate day, FrequencyRange band, List<Holding> holdings) implements Serializable {
    public record Holding(
            LicenseeView licensee,
            FrequencyRange range,
            @Nullable Technology technology) implements Serializable {}

    static BandPlan of(LocalDate day, FrequencyRange band, Holdings holdings, List<Licensee> licensees) {
        return new BandPlan(
                day,
                band,
                licensees.stream()
                        .flatMap(licensee -> holdings.blocksOf(licensee.getId()).stream()
                                .map(block ->
                                        new Holding(LicenseeView.of(licensee), block.range(), block.technology())))
                        .sorted(Comparator.comparingDouble(
                                holding -> holding.range().lowMhz()))
                        .toList());
    }
}
