package org.borderwave.propagation;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** The 24 figures of P.1546-6 (© ITU), by index of nominal frequency and time. */
final class Curves {
    static final double[] FREQUENCIES_MHZ = {100, 600, 2000};
    static final double[] TIMES_PERCENT = {1, 10, 50};

    private static final List<String> ZONES = List.of("land", "cold-sea", "warm-sea");
    private static final int FIRST_FIELD_COLUMN = 5;
    private static final Figure[][][] FIGURES = load();

    private Curves() {}

    static Figure land(int frequency, int time) {
        return FIGURES[0][frequency][time];
    }

    static Figure sea(SeaZone zone, int frequency, int time) {
        return FIGURES[zone == SeaZone.COLD_SEA ? 1 : 2][frequency][time];
    }

    private static Figure[][][] load() {
        var stream = Objects.requireNonNull(Curves.class.getResourceAsStream("curves.csv"));
        try (var reader = new BufferedReader(new InputStreamReader(stream, StandardCharsets.UTF_8))) {
            var figures = new Figure[ZONES.size()][FREQUENCIES_MHZ.length][TIMES_PERCENT.length];
            reader.lines()
                    .skip(1)
                    .map(line -> line.split(",", -1))
                    .collect(Collectors.groupingBy(row -> row[0]))
                    .values()
                    .forEach(rows -> add(rows, figures));
            return figures;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void add(List<String[]> rows, Figure[][][] figures) {
        int frequencyMhz = Integer.parseInt(rows.get(0)[1]);
        int timePercent = Integer.parseInt(rows.get(0)[2]);
        String path = rows.get(0)[3];
        var distances = new double[rows.size()];
        var fields = new double[rows.size()][Figure.HEIGHTS_M.length];
        for (int i = 0; i < rows.size(); i++) {
            String[] row = rows.get(i);
            distances[i] = Double.parseDouble(row[4]);
            Arrays.setAll(fields[i], height -> Double.parseDouble(row[FIRST_FIELD_COLUMN + height]));
        }
        var figure = new Figure(frequencyMhz, timePercent, !path.equals("land"), distances, fields);
        int frequency = Arrays.binarySearch(FREQUENCIES_MHZ, frequencyMhz);
        int time = Arrays.binarySearch(TIMES_PERCENT, timePercent);
        for (int zone = 0; zone < ZONES.size(); zone++) {
            // At 50 % of time one figure, marked "sea", serves both kinds.
            if (ZONES.get(zone).endsWith(path)) {
                figures[zone][frequency][time] = figure;
            }
        }
    }
}
