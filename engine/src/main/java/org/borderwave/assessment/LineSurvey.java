package org.borderwave.assessment;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.borderwave.assessment.Relief.Ground;
import org.borderwave.propagation.PathLimits;
import org.borderwave.territory.Patch;
import org.borderwave.territory.ReceivingLine;
import org.borderwave.territory.Sector;
import org.borderwave.territory.SurfacePoint;
import org.borderwave.territory.Track;
import org.jspecify.annotations.Nullable;

/** What has been learnt about the paths from one mast to one line. All the mast's cells share it, on one thread. */
final class LineSurvey {
    /** A few of the steps from which tca is found. The steepest of some steps is never above the steepest of all. */
    private static final int[] GLANCE_STEPS = {1, 2, 3, 5, 8, 12, 18, 27, 40, 56, 76, 100, 128, 160};

    final ReceivingLine line;
    final @Nullable MeasuredPath nearest;
    private final Mast mast;
    private final Wedges wedges;
    private final Relief relief;
    private final boolean outline;
    private final boolean mastSurrounded;
    private final Map<Patch, Reach> reaches = new HashMap<>();
    private final Map<Patch, double[]> glances = new HashMap<>();
    private final Map<Integer, Optional<MeasuredPath>> paths = new HashMap<>();

    LineSurvey(Mast mast, Wedges wedges, Relief relief, boolean outline) {
        this.mast = mast;
        this.wedges = wedges;
        this.relief = relief;
        this.outline = outline;
        line = relief.line;
        nearest = line.nearest(mast.place)
                .map(found -> mast.measure(found.point(), outline))
                .orElse(null);
        mastSurrounded = mast.terrain.covers(mast.place.position(), Profile.TRANSMITTER_KM);
    }

    Sector sector(Patch patch) {
        return patch.seenFrom(mast.place);
    }

    /** From geometry alone, at almost no cost. */
    Reach roughReach(Sector sector) {
        return reach(
                sector, wedges.rough(sector), mast.hasTerrain ? Ground.UNKNOWN : Ground.WITHOUT_TERRAIN, 1, outline);
    }

    @Nullable
    Reach knownReach(Patch patch) {
        return reaches.get(patch);
    }

    Reach closeReach(Patch patch, Sector sector) {
        Reach reach = reach(
                sector,
                wedges.close(sector),
                mast.hasTerrain ? relief.under(patch) : Ground.WITHOUT_TERRAIN,
                mast.seaView.mostSeaShare(patch),
                outline && mast.seaView.maybeSeaNear(patch, Mast.SEA_RECEIVER_KM));
        reaches.put(patch, reach);
        return reach;
    }

    /** For each point of a leaf, an angle that its tca is not below. */
    double[] leastTcasDeg(Patch leaf, Reach reach) {
        return glances.computeIfAbsent(leaf, key -> {
            var angles = new double[leaf.endPoint() - leaf.firstPoint()];
            Arrays.setAll(angles, i -> glance(line.point(leaf.firstPoint() + i), reach));
            return angles;
        });
    }

    Optional<MeasuredPath> path(int point) {
        return paths.computeIfAbsent(point, key -> Optional.ofNullable(mast.measure(line.point(point), outline)));
    }

    private double glance(SurfacePoint point, Reach reach) {
        if (!mast.hasTerrain) {
            return reach.leastTcaDeg();
        }
        Track back = point.trackToward(mast.place);
        double antennaM = mast.terrain.heightOrNaN(back.latitudeDeg(0), back.longitudeDeg(0)) + mast.receiverHeightM;
        int lastStep = Profile.steps(reach.sector().nearKm(), Profile.STEP_KM);
        double steepest = Double.NEGATIVE_INFINITY;
        for (int step : GLANCE_STEPS) {
            if (step <= lastStep) {
                double km = step * Profile.STEP_KM;
                double perKm = (mast.terrain.heightOrNaN(back.latitudeDeg(km), back.longitudeDeg(km)) - antennaM) / km;
                steepest = perKm > steepest ? perKm : steepest;
            }
        }
        return Math.max(reach.leastTcaDeg(), Profile.angleDeg(steepest, 1));
    }

    private Reach reach(Sector sector, Wedges.Limits around, Ground ground, double mostSea, boolean seaReceiver) {
        boolean allHaveTerrain = mastSurrounded && ground.surrounded();
        double lowestUpM = (allHaveTerrain ? ground.lowestM() : 0) + mast.receiverHeightM - mast.aboveSeaM();
        double highestUpM = ground.highestM() + mast.receiverHeightM - mast.aboveSeaM();
        double nearKm = Math.max(1e-6, sector.nearKm());
        double farKm = Math.max(Profile.STEP_KM, sector.farKm());
        // The ground at the last step back from the receiver is at sea level or above.
        double lastStepKm = Profile.steps(Math.min(nearKm, Profile.RECEIVER_KM), Profile.STEP_KM) * Profile.STEP_KM;
        return new Reach(
                sector,
                new PathLimits(nearKm, mostSea, around.mostH1M(), around.leastEff1Deg(), seaReceiver),
                Profile.angleDeg(lowestUpM, lowestUpM < 0 ? nearKm : farKm),
                Profile.angleDeg(highestUpM, highestUpM < 0 ? farKm : nearKm),
                Profile.angleDeg(-ground.highestM() - mast.receiverHeightM, lastStepKm),
                allHaveTerrain);
    }
}
