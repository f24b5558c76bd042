package org.borderwave.stationfile;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.borderwave.station.Cell;
import org.jspecify.annotations.Nullable;

/** What a point on a map says about its cell. The values are flat, since a GIS shows them as a table. */
final class CellProperties {
    private CellProperties() {}

    static Map<String, @Nullable Object> of(Cell cell, Map<String, ? extends @Nullable Object> extra) {
        Map<String, @Nullable Object> properties = new LinkedHashMap<>();
        properties.put("name", cell.site().name());
        properties.put("sector", cell.sector());
        properties.put("country", cell.site().country().ituSymbol());
        properties.put("ground_m", cell.site().groundM());
        properties.put("height_m", cell.antenna().heightM());
        properties.put("azimuth_deg", cell.antenna().azimuthDeg());
        properties.put("tilt_deg", cell.antenna().tiltDeg());
        properties.put(
                "carriers",
                cell.carriers().stream()
                        .map(it -> it.range() + " " + it.technology() + " " + it.duplex() + " "
                                + Math.round(it.eirpDbm() * 100) / 100.0 + " dBm")
                        .collect(Collectors.joining("; ")));
        properties.putAll(extra);
        return properties;
    }
}
