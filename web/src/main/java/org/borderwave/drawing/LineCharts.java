package org.borderwave.drawing;

import static org.borderwave.text.Formats.fixed;

import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.borderwave.analysis.LineAnalysis;
import org.borderwave.assessment.LimitCheck;
import org.borderwave.assessment.LineSample;
import org.borderwave.assessment.PathProfile;
import org.borderwave.text.Formats;

/** The two charts of a line: the field along it, and the ground under its worst path. */
final class LineCharts {
    private LineCharts() {}

    static Drawing field(LineAnalysis line) {
        List<LineSample> samples = line.samples();
        DoubleSummaryStatistics range = DoubleStream.concat(
                        samples.stream().mapToDouble(LineSample::fieldDbuvM),
                        line.limits().stream().mapToDouble(LimitCheck::limitDbuvM))
                .summaryStatistics();
        double lengthKm = samples.get(samples.size() - 1).alongKm();
        var plot = new Plot(
                Axis.covering(0, lengthKm),
                "Along the line (km)",
                Axis.covering(range.getMin(), range.getMax() + 1),
                "Field in 5 MHz (dBµV/m)");
        line.limits().forEach(limit -> plot.level(limit.decidingRow() ? "limit" : "limit spare", limit.limitDbuvM()));
        plot.draw(
                "trace",
                samples.stream()
                        .map(sample ->
                                (sample.startsRun() ? "M" : "L") + plot.at(sample.alongKm(), sample.fieldDbuvM()))
                        .collect(Collectors.joining()));
        LineSample peak = Collections.max(samples, Comparator.comparingDouble(LineSample::fieldDbuvM));
        plot.mark("peak", peak.alongKm(), peak.fieldDbuvM());
        return plot.finish("Along " + fixed(lengthKm, 0) + " km of the line the field peaks at "
                + fixed(peak.fieldDbuvM(), 1) + " dBµV/m."
                + line.limits().stream().map(limit -> excess(samples, limit)).collect(Collectors.joining()));
    }

    private static String excess(List<LineSample> samples, LimitCheck limit) {
        String name = " the limit of " + Formats.plain(limit.limitDbuvM());
        if (samples.stream().noneMatch(sample -> sample.fieldDbuvM() > limit.limitDbuvM())) {
            return " It stays within" + name + ".";
        }
        double overKm = IntStream.range(1, samples.size())
                .filter(i -> samples.get(i).fieldDbuvM() > limit.limitDbuvM())
                .mapToDouble(i -> samples.get(i).alongKm() - samples.get(i - 1).alongKm())
                .sum();
        return " It is over" + name + " for about " + fixed(Math.max(0.1, overKm), 1) + " km.";
    }

    static Drawing profile(PathProfile profile) {
        DoubleSummaryStatistics ground = profile.points().stream()
                .map(PathProfile.Point::groundM)
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .summaryStatistics();
        double highestM = Math.max(ground.getMax(), Math.max(profile.transmitterM(), profile.receiverM()));
        var plot = new Plot(
                Axis.covering(0, profile.distanceKm()),
                "From the station (km)",
                Axis.covering(0, highestM * 1.05),
                "Above sea level (m)");
        var land = new StringBuilder();
        var sea = new StringBuilder();
        for (int i = 1; i < profile.points().size(); i++) {
            PathProfile.Point from = profile.points().get(i - 1);
            PathProfile.Point to = profile.points().get(i);
            Double fromM = from.groundM();
            Double toM = to.groundM();
            if (fromM != null && toM != null) {
                land.append("M" + plot.at(from.distanceKm(), 0) + "L" + plot.at(from.distanceKm(), fromM) + "L"
                        + plot.at(to.distanceKm(), toM) + "L" + plot.at(to.distanceKm(), 0) + "Z");
            }
            if (to.sea()) {
                sea.append("M" + plot.at(from.distanceKm(), 0) + "L" + plot.at(to.distanceKm(), 0));
            }
        }
        plot.draw("ground", land.toString());
        plot.draw("sea", sea.toString());
        plot.draw(
                "ray",
                "M" + plot.at(0, profile.transmitterM()) + "L" + plot.at(profile.distanceKm(), profile.receiverM()));
        plot.mark("mast", 0, profile.transmitterM());
        plot.mark("peak", profile.distanceKm(), profile.receiverM());
        return plot.finish("The worst path runs " + fixed(profile.distanceKm(), 1) + " km, from the antenna at "
                + fixed(profile.transmitterM(), 0) + " m to the receiver at " + fixed(profile.receiverM(), 0)
                + " m. The ground reaches " + fixed(ground.getMax(), 0) + " m."
                + (ground.getCount() < profile.points().size()
                        ? " Part of it has no terrain, and is left blank."
                        : ""));
    }
}
