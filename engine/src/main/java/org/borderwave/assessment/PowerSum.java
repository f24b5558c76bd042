package org.borderwave.assessment;

import java.util.List;
import java.util.stream.DoubleStream;
import org.borderwave.station.Carrier;
import org.borderwave.station.FrequencyRange;

/** Adds what a cell's carriers put into one 5 MHz window, for the worst position of that window (MoU 3.2, 3.3). */
final class PowerSum {
    private static final double WINDOW_MHZ = 5;
    private static final double NEPERS_PER_DB = Math.log(10) / 10;

    /** For each window, the share of each carrier's power in it. */
    private final double[][] windows;

    private final double soleShareDb;

    /** The carrier that contributes most to the worst window, and the share of its power that falls there. */
    record Lead(int carrier, double shareDb) {}

    /** The sum changes linearly until an edge of the window meets an edge of a carrier, so it peaks at such a meeting. */
    PowerSum(List<Carrier> carriers) {
        windows = carriers.stream()
                .map(Carrier::range)
                .flatMapToDouble(range -> DoubleStream.of(range.lowMhz(), range.highMhz() - WINDOW_MHZ))
                .distinct()
                .mapToObj(low -> new FrequencyRange(low, low + WINDOW_MHZ))
                .map(window -> carriers.stream()
                        .mapToDouble(carrier -> share(carrier.range(), window))
                        .toArray())
                .toArray(double[][]::new);
        soleShareDb = 10 * Math.log10(windows[0][0]);
    }

    double totalDb(double[] carriersDb) {
        if (carriersDb.length == 1) {
            return carriersDb[0] + soleShareDb;
        }
        double[] powers = powers(carriersDb);
        return Math.log(sum(worstWindow(powers), powers)) / NEPERS_PER_DB;
    }

    Lead lead(double[] carriersDb) {
        double[] powers = powers(carriersDb);
        double[] window = worstWindow(powers);
        int lead = 0;
        for (int i = 1; i < powers.length; i++) {
            lead = window[i] * powers[i] > window[lead] * powers[lead] ? i : lead;
        }
        return new Lead(lead, 10 * Math.log10(window[lead]));
    }

    private double[] worstWindow(double[] powers) {
        double[] worst = windows[0];
        for (double[] window : windows) {
            worst = sum(window, powers) > sum(worst, powers) ? window : worst;
        }
        return worst;
    }

    private static double[] powers(double[] carriersDb) {
        var powers = new double[carriersDb.length];
        for (int i = 0; i < powers.length; i++) {
            // An unbounded field must stay finite, or a share of 0 would turn it into NaN.
            powers[i] = Math.exp(Math.min(1000, carriersDb[i]) * NEPERS_PER_DB);
        }
        return powers;
    }

    private static double sum(double[] window, double[] powers) {
        double sum = 0;
        for (int i = 0; i < powers.length; i++) {
            sum += window[i] * powers[i];
        }
        return sum;
    }

    private static double share(FrequencyRange carrier, FrequencyRange window) {
        return carrier.intersection(window).map(FrequencyRange::widthMhz).orElse(0.0) / carrier.widthMhz();
    }
}
