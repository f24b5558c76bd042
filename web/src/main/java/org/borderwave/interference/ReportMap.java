package org.borderwave.interference;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.borderwave.map.MapData;
import org.borderwave.store.Json;
import org.borderwave.territory.Position;

/** What the map of a report is given: the place, and for an addressee the sites of its likeliest cells. */
record ReportMap(String place, List<Double> at, List<Mark> cells) {
    record Mark(String label, List<Double> at) {}

    static String json(Incident incident, List<LikelyCells.Candidate> cells) {
        Map<Position, Mark> strongestBySite = new LinkedHashMap<>();
        for (LikelyCells.Candidate cell : cells) {
            strongestBySite.putIfAbsent(cell.position(), new Mark(cell.title(), MapData.pair(cell.position())));
        }
        return Json.write(new ReportMap(
                incident.place(), MapData.pair(incident.position()), List.copyOf(strongestBySite.values())));
    }
}
