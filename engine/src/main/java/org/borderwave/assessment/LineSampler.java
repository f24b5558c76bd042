package org.borderwave.assessment;

import java.util.ArrayList;
import java.util.List;
import org.borderwave.territory.ReceivingLine;
import org.borderwave.territory.SurfacePoint;

/** Samples a line's field around one of its points, keeping the highest of each few points so that no peak is lost. */
final class LineSampler {
    private static final int TARGET_SAMPLES = 400;
    private static final double LEAST_RADIUS_KM = 15;
    private static final double MOST_RADIUS_KM = 40;

    private final Mast mast;
    private final Emission emission;
    private final boolean outline;
    private final List<LineSample> samples = new ArrayList<>();
    private double alongKm;

    LineSampler(Mast mast, Emission emission, boolean outline) {
        this.mast = mast;
        this.emission = emission;
        this.outline = outline;
    }

    /** The stretch grows with the distance from the mast, since the field then changes more slowly. */
    List<LineSample> around(ReceivingLine line, SurfacePoint centre) {
        double radiusKm = Math.min(MOST_RADIUS_KM, LEAST_RADIUS_KM + centre.chordKm(mast.place) / 2);
        int centreFollows = line.nearest(centre).orElseThrow().afterIndex();
        List<List<SurfacePoint>> runs = new ArrayList<>();
        boolean inRun = false;
        for (int i = 0; i < line.points().size(); i++) {
            boolean inside = line.point(i).chordKm(centre) <= radiusKm;
            if (inside && (!inRun || line.startsRing(i))) {
                runs.add(new ArrayList<>());
            }
            if (inside) {
                runs.get(runs.size() - 1).add(line.point(i));
            }
            if (i == centreFollows) {
                runs.get(runs.size() - 1).add(centre);
            }
            inRun = inside;
        }
        int stride = 1 + runs.stream().mapToInt(List::size).sum() / TARGET_SAMPLES;
        for (List<SurfacePoint> run : runs) {
            // A rock too small for two samples cannot be drawn as a line.
            if (run.size() > stride || run.contains(centre)) {
                sample(run, stride);
            }
        }
        return List.copyOf(samples);
    }

    private void sample(List<SurfacePoint> run, int stride) {
        int before = samples.size();
        for (int first = 0; first < run.size(); first += stride) {
            LineSample highest = null;
            for (int i = first; i < Math.min(run.size(), first + stride); i++) {
                alongKm += i == 0 ? 0 : run.get(i).chordKm(run.get(i - 1));
                MeasuredPath path = mast.measure(run.get(i), outline);
                double field = path == null ? Double.NaN : emission.fieldDbuvM(path);
                if (path != null && (highest == null || field > highest.fieldDbuvM())) {
                    highest = new LineSample(path.point(), alongKm, field, samples.size() == before);
                }
            }
            if (highest != null) {
                samples.add(highest);
            }
        }
    }
}
