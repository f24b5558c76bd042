package org.borderwave.territory;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Writes the 6 and 9 km lines of both countries to the GeoJSON file named. Run by make-boundaries. */
final class InlandLines {
    public static void main(String[] arguments) throws IOException {
        List<String> features = new ArrayList<>();
        for (Country country : Country.values()) {
            for (int depthKm : new int[] {6, 9}) {
                String polygons = Territory.bundled().shrink(country, depthKm).stream()
                        .map(InlandLines::polygon)
                        .collect(Collectors.joining(","));
                features.add("{\"type\":\"Feature\",\"geometry\":{\"type\":\"MultiPolygon\",\"coordinates\":[" + polygons
                        + "]},\"properties\":{\"line\":\"" + Territory.key(country, depthKm) + "\"}}");
            }
        }
        Files.writeString(
                Path.of(arguments[0]),
                "{\"type\":\"FeatureCollection\",\"features\":[\n" + String.join(",\n", features) + "\n]}\n");
    }

    private static String polygon(List<Position> ring) {
        return ring.stream()
                .map(p -> String.format(Locale.ROOT, "[%.6f,%.6f]", p.longitudeDeg(), p.latitudeDeg()))
                .collect(Collectors.joining(",", "[[", "]]"));
    }
}
