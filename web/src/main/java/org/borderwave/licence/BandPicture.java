package org.borderwave.licence;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.borderwave.station.FrequencyRange;
import org.borderwave.territory.Country;

/** The band plan laid out for drawing: Ireland's row above the UK's. Places are percentages of the band's width. */
public record BandPicture(LocalDate day, List<Row> rows, List<Tick> ticks) implements Serializable {
    // What fits at the picture's least width.
    private static final double CHARACTERS_PER_PERCENT = 1.25;
    private static final int TICK_MHZ = 10;

    public record Row(Country country, List<Bar> bars) implements Serializable {
        public String description() {
            return bars.isEmpty()
                    ? "no licence in force"
                    : bars.stream().map(Bar::description).collect(Collectors.joining("; "));
        }
    }

    /** Each label is empty where it would not fit. */
    public record Bar(
            long licenseeId, double x, double width, String name, String range, String technology, String description)
            implements Serializable {}

    public record Tick(double x, int mhz) implements Serializable {}

    static BandPicture of(BandPlan plan) {
        FrequencyRange band = plan.band();
        List<Row> rows = Arrays.stream(Country.values())
                .map(country -> new Row(
                        country,
                        plan.holdings().stream()
                                .filter(holding -> holding.licensee().country() == country)
                                .map(holding -> bar(holding, band))
                                .toList()))
                .toList();
        List<Tick> ticks = new ArrayList<>();
        for (int mhz = (int) Math.ceil(band.lowMhz() / TICK_MHZ) * TICK_MHZ; mhz <= band.highMhz(); mhz += TICK_MHZ) {
            ticks.add(new Tick(percent(mhz - band.lowMhz(), band), mhz));
        }
        return new BandPicture(plan.day(), rows, ticks);
    }

    private static Bar bar(BandPlan.Holding holding, FrequencyRange band) {
        FrequencyRange range = holding.range();
        double width = percent(range.widthMhz(), band);
        String name = holding.licensee().name();
        return new Bar(
                holding.licensee().id(),
                percent(range.lowMhz() - band.lowMhz(), band),
                width,
                firstToFit(width, name, name.replaceFirst(" \\(.*", ""), name.replaceFirst(" .*", "")),
                firstToFit(width, range.toString().replace(" MHz", "")),
                firstToFit(width, Objects.toString(holding.technology(), "")),
                name + ", " + range + ", " + Blocks.label(holding.technology()));
    }

    private static String firstToFit(double width, String... labels) {
        return Arrays.stream(labels)
                .filter(label -> label.length() <= width * CHARACTERS_PER_PERCENT)
                .findFirst()
                .orElse("");
    }

    private static double percent(double mhz, FrequencyRange band) {
        return Math.round(mhz / band.widthMhz() * 100_000) / 1000.0;
    }
}
