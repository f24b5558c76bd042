package org.borderwave.hcm;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.borderwave.antenna.HcmCodes;
import org.borderwave.antenna.PlanePattern;

/** Finds the codes whose loss nowhere exceeds that of one plane of a pattern. */
final class PlaneCover {
    /** A code peaks at a single angle, so without this only 000ND00 would cover a pattern with a flat top. */
    private static final double TOLERANCE_DB = 0.024;

    private static final int HIGHEST_FLOOR = 99;

    /** The code's shape is turned to point at the centre. The greater the mean loss, the tighter the code. */
    record Cover(String code, double centreDeg, double meanLossDb) {}

    /** Of the whole stretch up to the next samples, since a floor must hold between them too. */
    private record Sample(double angleDeg, double lossDb, double leastNearDb) {}

    private final List<Sample> strongestFirst;
    private final double scoredMiddleDeg;
    private final int scoredDeg;

    /**
     * @param slackDeg how far the antenna's true direction may be from the written one
     * @param scoredDeg tightness is judged within this of the scored middle
     */
    PlaneCover(
            PlanePattern plane, int reachDeg, int stepsPerDeg, double slackDeg, double scoredMiddleDeg, int scoredDeg) {
        this.scoredMiddleDeg = scoredMiddleDeg;
        this.scoredDeg = scoredDeg;
        strongestFirst = IntStream.rangeClosed(-reachDeg * stepsPerDeg, reachDeg * stepsPerDeg)
                .mapToDouble(step -> (double) step / stepsPerDeg)
                .mapToObj(angle -> new Sample(
                        angle, least(plane, angle, slackDeg), least(plane, angle, slackDeg + 1.0 / stepsPerDeg)))
                .sorted(Comparator.comparingDouble(Sample::leastNearDb))
                .toList();
    }

    /** The middle of the first run of angles that have the least loss. */
    double peakDeg() {
        double least = strongestFirst.get(0).leastNearDb();
        double first = strongestFirst.get(0).angleDeg();
        return strongestFirst.stream()
                .filter(sample -> sample.leastNearDb() <= least + 1e-9 && Math.abs(sample.angleDeg() - first) < 20)
                .mapToDouble(Sample::angleDeg)
                .average()
                .orElse(first);
    }

    /** For each floor, the narrowest code of a family. A wider shape covers all that a narrower one does. */
    List<Cover> family(String letters, int leastN, int mostN, double centreDeg) {
        List<Cover> covers = new ArrayList<>();
        int covered = 0;
        int lastFloor = HIGHEST_FLOOR + 1;
        for (int n = leastN; n <= mostN && lastFloor > 0; n++) {
            PlanePattern shape = plane(code(n, letters, 0));
            while (covered < strongestFirst.size() && holds(shape, centreDeg, strongestFirst.get(covered))) {
                covered++;
            }
            int floor = covered == strongestFirst.size() ? 0 : floorFor(strongestFirst.get(covered));
            if (floor < lastFloor) {
                lastFloor = floor;
                String code = code(n, letters, floor);
                covers.add(new Cover(code, centreDeg, meanLossDb(plane(code), centreDeg)));
            }
        }
        return covers;
    }

    Optional<Cover> tightest(List<Cover> covers) {
        return covers.stream()
                .sorted(Comparator.comparingDouble(Cover::meanLossDb).reversed())
                .filter(cover -> {
                    PlanePattern plane = plane(cover.code());
                    return strongestFirst.stream().allMatch(sample -> holds(plane, cover.centreDeg(), sample));
                })
                .findFirst();
    }

    static String code(int n, String letters, int floor) {
        return String.format(Locale.ROOT, "%03d%s%02d", n, letters, floor);
    }

    private double meanLossDb(PlanePattern plane, double centreDeg) {
        return IntStream.rangeClosed(-45, 45)
                .mapToDouble(step -> plane.lossDb(scoredMiddleDeg + step * scoredDeg / 45.0 - centreDeg))
                .average()
                .orElse(0);
    }

    private static boolean holds(PlanePattern code, double centreDeg, Sample sample) {
        return code.lossDb(sample.angleDeg() - centreDeg) <= sample.lossDb() + TOLERANCE_DB;
    }

    private static int floorFor(Sample sample) {
        return (int) Math.ceil(100 * Math.pow(10, -(sample.leastNearDb() + TOLERANCE_DB) / 20));
    }

    /** A pattern's least loss over a short stretch is at an end, or at a whole degree. */
    private static double least(PlanePattern plane, double angleDeg, double reachDeg) {
        double whole = Math.max(angleDeg - reachDeg, Math.min(angleDeg + reachDeg, Math.rint(angleDeg)));
        return Math.min(
                plane.lossDb(whole), Math.min(plane.lossDb(angleDeg - reachDeg), plane.lossDb(angleDeg + reachDeg)));
    }

    private static PlanePattern plane(String code) {
        return new HcmCodes(code, code).horizontalPlane();
    }
}
