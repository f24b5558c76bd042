package org.borderwave.assessment;

import org.borderwave.terrain.Terrain;
import org.borderwave.territory.Track;

/** Ground heights at equal steps from one end of a path, the first being at that end. An unknown height is NaN. */
final class Profile {
    static final double STEP_KM = 0.1;
    static final double TRANSMITTER_KM = 15;
    static final double RECEIVER_KM = 16;
    /** The mean height for h1 starts at this share of the stretch that it is taken over (P.1546 Annex 5 §3). */
    static final double MEAN_FROM = 0.2;

    private final double[] heightsM;
    private final double stepKm;

    Profile(double[] heightsM, double stepKm) {
        this.heightsM = heightsM;
        this.stepKm = stepKm;
    }

    /** Reaches at least as far as asked. A path shorter than a step has just its two ends. */
    static Profile along(Terrain terrain, Track track, double lengthKm) {
        double step = Math.min(STEP_KM, lengthKm);
        var heights = new double[(int) Math.ceil(lengthKm / step - 1e-9) + 1];
        for (int i = 0; i < heights.length; i++) {
            heights[i] = terrain.heightOrNaN(track.latitudeDeg(i * step), track.longitudeDeg(i * step));
        }
        return new Profile(heights, step);
    }

    /** The whole steps that fit in a length. */
    static int steps(double lengthKm, double stepKm) {
        return (int) (lengthKm / stepKm + 1e-9);
    }

    static double angleDeg(double upM, double alongKm) {
        return Math.toDegrees(Math.atan(upM / (1000 * alongKm)));
    }

    double startM() {
        return heightsM[0];
    }

    boolean complete() {
        double sum = 0;
        for (double height : heightsM) {
            sum += height;
        }
        return !Double.isNaN(sum);
    }

    /** The largest elevation angle from an antenna at the start to the ground within a distance, on a flat Earth. */
    double clearanceDeg(double antennaAboveSeaM, double withinKm) {
        double steepest = Double.NEGATIVE_INFINITY;
        for (int i = steps(withinKm, stepKm); i > 0; i--) {
            double perStep = (heightsM[i] - antennaAboveSeaM) / i;
            steepest = perStep > steepest ? perStep : steepest;
        }
        return angleDeg(steepest, stepKm);
    }

    /** The mean between two distances of the ground drawn straight from step to step. */
    double meanM(double fromKm, double toKm) {
        double from = fromKm / stepKm;
        double to = toKm / stepKm;
        int first = (int) from;
        int last = Math.min((int) to, heightsM.length - 2);
        double area = partOfStep(last, to - last) - partOfStep(first, from - first);
        for (int i = first; i < last; i++) {
            area += (heightsM[i] + heightsM[i + 1]) / 2;
        }
        return area / (to - from);
    }

    double lowestM(double fromKm, double toKm) {
        double lowest = Double.POSITIVE_INFINITY;
        for (int i = (int) (fromKm / stepKm); i < Math.min(heightsM.length, toKm / stepKm + 1); i++) {
            lowest = heightsM[i] < lowest ? heightsM[i] : lowest;
        }
        return lowest;
    }

    private double partOfStep(int step, double share) {
        return share * (heightsM[step] + share / 2 * (heightsM[step + 1] - heightsM[step]));
    }
}
