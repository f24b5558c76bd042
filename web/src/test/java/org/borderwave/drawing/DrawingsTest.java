package org.borderwave.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.borderwave.analysis.LineAnalysis;
import org.borderwave.antenna.Beamwidths;
import org.borderwave.assessment.LimitCheck;
import org.borderwave.assessment.LineSample;
import org.borderwave.station.Antenna;
import org.borderwave.station.Polarisation;
import org.borderwave.territory.Position;
import org.junit.jupiter.api.Test;

class DrawingsTest {
    /** The lobe's points are half a degree apart, around the centre of a 300-unit square. */
    private static double[] point(Drawing plot, double angleDeg) {
        String[] xy = plot.shapes()
                .get(1)
                .path()
                .split("[MLZ]", -1)[1 + (int) (2 * angleDeg)]
                .split(" ", -1);
        return new double[] {Double.parseDouble(xy[0]) - 150, 150 - Double.parseDouble(xy[1])};
    }

    @Test
    void aMountedAntennaPointsAlongItsAzimuthAndDownItsTilt() {
        var antenna = new Antenna(30, 90.0, 30.0, new Beamwidths(60.0, 10.0), "", Polarisation.M);
        List<Drawing> planes = new Drawings().mounted(antenna);

        assertThat(point(planes.get(0), 90)).containsExactly(new double[] {116, 0}, within(0.1));
        assertThat(Math.hypot(point(planes.get(0), 120)[0], point(planes.get(0), 120)[1]))
                .as("3 dB down at half the beamwidth")
                .isCloseTo(116 * 37 / 40.0, within(0.3));
        assertThat(point(planes.get(1), 30)).containsExactly(new double[] {100.5, -58}, within(0.1));
        assertThat(planes.get(1).description()).contains("strongest at 30°");
    }

    @Test
    void anAxisEndsOnRoundNumbersAndSurvivesAnEmptyRange() {
        assertThat(Axis.covering(-13, 62).ticks()).containsExactly(-20, 0, 20, 40, 60, 80);
        assertThat(Axis.covering(0, 0).share(0)).isZero();
        assertThat(Axis.covering(0, 0.9).label(0.6000000000000001)).isEqualTo("0.6");
    }

    @Test
    void aBrokenLineIsNotJoinedAndItsExcessIsMeasured() {
        var here = new Position(54, -7);
        var line = new LineAnalysis(
                0,
                List.of(new LimitCheck("3.2", false, 0, 55, 60, false, true)),
                List.of(
                        new LineSample(here, 0, 40, true),
                        new LineSample(here, 2, 60, false),
                        new LineSample(here, 2, 50, true),
                        new LineSample(here, 9, 45, false)),
                null);
        Drawing chart = new Drawings().field(line);

        assertThat(chart.description()).contains("peaks at 60.0", "over the limit of 55 for about 2.0 km");
        assertThat(chart.shapes())
                .filteredOn(shape -> shape.style().equals("trace"))
                .singleElement()
                .extracting(shape -> shape.path().replaceAll("[^ML]", ""))
                .isEqualTo("MLML");
    }
}
