package org.borderwave.map;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Named;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.borderwave.analysis.CellAnalysis;
import org.borderwave.assessment.AssessmentView;
import org.borderwave.assessment.LineField;
import org.borderwave.assessment.PathWorking;
import org.borderwave.station.Site;
import org.borderwave.store.Json;
import org.borderwave.territory.Position;
import org.borderwave.text.Formats;
import org.jspecify.annotations.Nullable;

/** What a page hands to its map's script. */
@Named
@ApplicationScoped
public class MapData {
    /** A cell, the worst point of each line, and the margins along the lines. */
    public record CellMap(
            String name,
            List<Double> at,
            @Nullable Double azimuthDeg,
            List<WorstPoint> worst,
            List<MarginStretch> stretches) {}

    /** One line's worst point. */
    public record WorstPoint(int depthKm, List<Double> at, String label) {}

    public String of(AssessmentView assessment, @Nullable CellAnalysis analysis) {
        List<WorstPoint> worst = new ArrayList<>();
        for (LineField line : assessment.result().lines()) {
            PathWorking path = line.worst();
            if (path != null) {
                String where = line.depthKm() == 0 ? "Border" : line.depthKm() + " km";
                worst.add(new WorstPoint(
                        line.depthKm(), pair(path.point()), where + ": " + Formats.fixed(line.fieldDbuvM(), 1)));
            }
        }
        List<MarginStretch> stretches = new ArrayList<>();
        if (analysis != null) {
            analysis.lines().forEach(line -> stretches.addAll(MarginStretch.of(line)));
        }
        Site site = assessment.cell().site();
        return Json.write(new CellMap(
                site.name(), pair(site.position()), assessment.cell().antenna().azimuthDeg(), worst, stretches));
    }

    /** A Leaflet address template; empty unless the installation has chosen a tile server. */
    public String getTileUrl() {
        return Objects.toString(System.getenv("BORDERWAVE_TILE_URL"), "");
    }

    public String getTileCredit() {
        return Objects.toString(System.getenv("BORDERWAVE_TILE_CREDIT"), "");
    }

    /** Latitude and longitude to about a metre. */
    public static List<Double> pair(Position position) {
        return List.of(Math.round(position.latitudeDeg() * 1e5) / 1e5, Math.round(position.longitudeDeg() * 1e5) / 1e5);
    }
}
