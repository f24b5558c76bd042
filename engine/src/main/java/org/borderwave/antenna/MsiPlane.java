package org.borderwave.antenna;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.borderwave.sheet.BadFileException;

/** The points under HORIZONTAL or VERTICAL in an MSI file. */
final class MsiPlane {
    private static final int WIDEST_STEP_DEG = 15;
    private static final int HIGHEST_LOSS_DB = 1000;

    private final String name;
    private final int declaredPoints;
    private final TreeMap<Double, Double> lossDbByAngle = new TreeMap<>();
    private int points;

    /** A declared count of 0 stands for none. */
    MsiPlane(String name, int declaredPoints) {
        this.name = name;
        this.declaredPoints = declaredPoints;
    }

    void add(int line, double angleDeg, double lossDb) throws BadFileException {
        if (Math.abs(angleDeg) > 360 || Math.abs(lossDb) > HIGHEST_LOSS_DB) {
            throw new BadFileException("Line " + line + ": the angle or the loss is out of range.");
        }
        // 360 repeats 0, and -180 repeats 180, in files that close the circle.
        Double earlier = lossDbByAngle.putIfAbsent((angleDeg + 360) % 360, lossDb);
        if (earlier != null && Math.abs(angleDeg) != 360 && Math.abs(angleDeg) != 180) {
            throw new BadFileException("Line " + line + ": the " + name + " section has this angle twice.");
        }
        points++;
    }

    /** One loss a degree, the least being 0. */
    List<Double> lossDb(List<String> notes) throws BadFileException {
        if (points < Math.max(declaredPoints, 1)) {
            throw new BadFileException("The " + name + " section has " + points + " points where "
                    + (declaredPoints > 0 ? declaredPoints : 360) + " are expected. The file may have been cut short.");
        }
        // Losses are positive by the format's rule, yet some tools write the same figures as negative gains.
        boolean gains = Collections.max(lossDbByAngle.values()) <= 0 && Collections.min(lossDbByAngle.values()) < 0;
        if (gains) {
            notes.add("The " + name + " figures are negative and were read as gains relative to the peak.");
        } else if (Collections.min(lossDbByAngle.values()) < -1) {
            throw new BadFileException("The " + name + " section mixes positive and negative figures."
                    + " An MSI file gives losses in dB below the peak, not gains.");
        }
        TreeMap<Double, Double> circle = new TreeMap<>(lossDbByAngle);
        circle.put(lossDbByAngle.firstKey() + 360, lossDbByAngle.firstEntry().getValue());
        circle.put(lossDbByAngle.lastKey() - 360, lossDbByAngle.lastEntry().getValue());
        List<Double> losses = new ArrayList<>();
        for (double angle = 0; angle < 360; angle++) {
            Map.Entry<Double, Double> below = circle.floorEntry(angle);
            Map.Entry<Double, Double> above = circle.higherEntry(angle);
            if (below == null || above == null || above.getKey() - below.getKey() > WIDEST_STEP_DEG) {
                throw new BadFileException("The " + name + " section has a gap of over " + WIDEST_STEP_DEG + "° at "
                        + (int) angle + "°. It must cover the whole circle.");
            }
            double share = (angle - below.getKey()) / (above.getKey() - below.getKey());
            losses.add((gains ? -1 : 1) * (below.getValue() + share * (above.getValue() - below.getValue())));
        }
        double least = Collections.min(losses);
        losses.replaceAll(loss -> Math.rint((loss - least) * 1e6) / 1e6 + 0.0);
        return losses;
    }

    /** The middle of the main lobe, in (−180, 180]. Of equal peaks, the one nearest the front counts. */
    static double peakDeg(List<Double> lossDb) {
        int peak = peak(lossDb);
        int up = 0;
        int down = 0;
        while (up < 180 && at(lossDb, peak + up + 1) == 0) {
            up++;
        }
        while (down < 180 && at(lossDb, peak - down - 1) == 0) {
            down++;
        }
        return peak + (up - down) / 2.0;
    }

    static double beamwidthDeg(List<Double> lossDb) {
        int peak = peak(lossDb);
        return Math.min(360, halfPowerOffsetDeg(lossDb, peak, 1) + halfPowerOffsetDeg(lossDb, peak, -1));
    }

    private static int peak(List<Double> lossDb) {
        for (int angle = 0; angle <= 180; angle++) {
            if (at(lossDb, angle) == 0 || at(lossDb, -angle) == 0) {
                return at(lossDb, angle) == 0 ? angle : -angle;
            }
        }
        return 0;
    }

    private static double halfPowerOffsetDeg(List<Double> lossDb, int peak, int direction) {
        for (int step = 1; step < 360; step++) {
            double before = at(lossDb, peak + direction * (step - 1));
            double here = at(lossDb, peak + direction * step);
            if (here >= 3) {
                return step - (here - 3) / (here - before);
            }
        }
        return 360;
    }

    private static double at(List<Double> lossDb, int angleDeg) {
        return lossDb.get(Math.floorMod(angleDeg, 360));
    }
}
