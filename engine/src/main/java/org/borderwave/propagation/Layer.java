package org.borderwave.propagation;

import java.util.ArrayList;
import java.util.List;

/** The land and cold-sea figures of one nominal frequency and time, with their weight in a prediction (§6, §7). */
record Layer(double weight, FlatFigure land, FlatFigure sea, double d20Km) {
    /** Two layers at a nominal time, otherwise four. */
    static Layer[] of(double frequencyMhz, double timePercent) {
        double[] frequencies = Curves.FREQUENCIES_MHZ;
        double[] times = Curves.TIMES_PERCENT;
        int f = Figure.lowerIndex(frequencies, frequencyMhz);
        int t = Figure.lowerIndex(times, timePercent);
        double higher = Formulas.logInterpolate(frequencyMhz, frequencies[f], 0, frequencies[f + 1], 1);
        double later = Formulas.timeWeight(timePercent, times[t], times[t + 1]);
        List<Layer> layers = new ArrayList<>();
        for (int corner = 0; corner < 4; corner++) {
            int frequency = f + corner % 2;
            int time = t + corner / 2;
            double weight = (frequency > f ? higher : 1 - higher) * (time > t ? later : 1 - later);
            Figure sea = Curves.sea(SeaZone.COLD_SEA, frequency, time);
            if (weight > 0) {
                layers.add(new Layer(
                        weight, FlatFigure.of(Curves.land(frequency, time)), FlatFigure.of(sea), sea.clearAt20MKm()));
            }
        }
        return layers.toArray(Layer[]::new);
    }
}
