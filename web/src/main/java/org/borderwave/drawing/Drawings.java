package org.borderwave.drawing;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Named;
import java.util.List;
import org.borderwave.analysis.LineAnalysis;
import org.borderwave.antenna.AntennaPattern;
import org.borderwave.antenna.Beam;
import org.borderwave.antenna.PlanePattern;
import org.borderwave.assessment.PathProfile;
import org.borderwave.station.Antenna;

/** Makes the drawings that pages show with {@code bw:drawing}. */
@Named
@ApplicationScoped
public class Drawings {
    /** The two planes as the manufacturer gives them. */
    public List<Drawing> pattern(AntennaPattern pattern) {
        return List.of(
                PolarPlot.horizontal(pattern.horizontalPlane()::lossDb),
                PolarPlot.vertical(pattern.verticalPlane()::lossDb));
    }

    /** The horizontal plane turned to the azimuth, and the tilted beam's cut along that azimuth. */
    public List<Drawing> mounted(Antenna antenna) {
        Double azimuthDeg = antenna.azimuthDeg();
        double frontDeg = azimuthDeg == null ? 0 : azimuthDeg;
        PlanePattern horizontal = antenna.pattern().horizontalPlane();
        var beam = new Beam(antenna.pattern(), azimuthDeg, antenna.tiltDeg());
        return List.of(
                PolarPlot.horizontal(bearing -> azimuthDeg == null ? 0 : horizontal.lossDb(bearing - frontDeg)),
                PolarPlot.vertical(downward -> {
                    double ahead = Math.IEEEremainder(downward, 360);
                    return Math.abs(ahead) <= 90
                            ? beam.lossDb(frontDeg, -ahead)
                            : beam.lossDb(frontDeg + 180, downward - 180);
                }));
    }

    /** For a line that has samples. */
    public Drawing field(LineAnalysis line) {
        return LineCharts.field(line);
    }

    /** For a path that has some terrain. */
    public Drawing profile(PathProfile profile) {
        return LineCharts.profile(profile);
    }
}
