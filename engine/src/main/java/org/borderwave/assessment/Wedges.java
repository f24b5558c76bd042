package org.borderwave.assessment;

import static org.borderwave.assessment.Profile.MEAN_FROM;
import static org.borderwave.assessment.Profile.STEP_KM;
import static org.borderwave.assessment.Profile.TRANSMITTER_KM;

import org.borderwave.territory.Sector;
import org.borderwave.territory.Track;
import org.jspecify.annotations.Nullable;

/**
 * The ground around a mast in narrow wedges. Each has a profile that lies under every profile within it, which bounds
 * h1 from above and eff1 from below.
 */
final class Wedges {
    private static final int COUNT = 720;
    private static final double WIDTH_DEG = 360.0 / COUNT;
    /** A sector wider than this is not worth the work: it will be split anyway. */
    private static final double WIDEST_HALF_DEG = 4;
    /** Over half a metre, which covers the bulge of a wedge's arc beyond its ends. */
    private static final double PADDING_DEG = 1e-5;

    private final Mast mast;
    private final @Nullable Wedge[] wedges = new Wedge[COUNT];

    record Limits(double mostH1M, double leastEff1Deg) {}

    private record Wedge(Profile floor, @Nullable Limits beyond15Km) {}

    Wedges(Mast mast) {
        this.mast = mast;
    }

    /** What holds without a look at the terrain, given that no height is below 0. */
    Limits rough(Sector sector) {
        double without = Math.max(mast.h1WithoutTerrainM(sector.nearKm()), mast.h1WithoutTerrainM(sector.farKm()));
        if (!mast.hasTerrain) {
            return new Limits(without, Double.POSITIVE_INFINITY);
        }
        double lastStepKm = Profile.steps(Math.min(sector.nearKm(), TRANSMITTER_KM), STEP_KM) * STEP_KM;
        return new Limits(
                Math.max(without, mast.aboveSeaM()), Profile.angleDeg(-Math.max(1, mast.aboveSeaM()), lastStepKm));
    }

    Limits close(Sector sector) {
        if (!mast.hasTerrain || sector.halfWidthDeg() > WIDEST_HALF_DEG || sector.nearKm() < 1) {
            return rough(sector);
        }
        double h1 = Double.NEGATIVE_INFINITY;
        double eff1 = Double.POSITIVE_INFINITY;
        int last = (int) Math.floor((sector.bearingDeg() + sector.halfWidthDeg()) / WIDTH_DEG);
        for (int i = (int) Math.floor((sector.bearingDeg() - sector.halfWidthDeg()) / WIDTH_DEG); i <= last; i++) {
            Wedge wedge = wedge(Math.floorMod(i, COUNT));
            Limits limits = wedge.beyond15Km();
            if (limits == null) {
                return rough(sector);
            }
            if (sector.nearKm() < TRANSMITTER_KM) {
                limits = limits(wedge.floor(), sector.nearKm(), Math.min(sector.farKm(), TRANSMITTER_KM));
            }
            h1 = Math.max(h1, limits.mostH1M());
            eff1 = Math.min(eff1, limits.leastEff1Deg());
        }
        return new Limits(h1, eff1);
    }

    /** Every path averages over the stretch from 0.2 × far to near, and elsewhere is no lower than the lowest. */
    private Limits limits(Profile floor, double nearKm, double farKm) {
        double mean = floor.lowestM(MEAN_FROM * nearKm, farKm);
        double commonKm = nearKm - MEAN_FROM * farKm;
        if (commonKm > 0) {
            mean += (floor.meanM(MEAN_FROM * farKm, nearKm) - mean) * commonKm / ((1 - MEAN_FROM) * farKm);
        }
        return new Limits(mast.aboveSeaM() - mean, floor.clearanceDeg(mast.aboveSeaM(), nearKm));
    }

    private Wedge wedge(int index) {
        Wedge wedge = wedges[index];
        if (wedge == null) {
            Profile floor =
                    floorBetween(mast.place.track(index * WIDTH_DEG), mast.place.track((index + 1) * WIDTH_DEG));
            wedge = new Wedge(floor, floor.complete() ? limits(floor, TRANSMITTER_KM, TRANSMITTER_KM) : null);
            wedges[index] = wedge;
        }
        return wedge;
    }

    private Profile floorBetween(Track left, Track right) {
        var lowest = new double[Profile.steps(TRANSMITTER_KM, STEP_KM) + 1];
        for (int i = 0; i < lowest.length; i++) {
            double km = i * STEP_KM;
            double latitude = (left.latitudeDeg(km) + right.latitudeDeg(km)) / 2;
            double longitude = (left.longitudeDeg(km) + right.longitudeDeg(km)) / 2;
            double north = Math.abs(left.latitudeDeg(km) - latitude) + PADDING_DEG;
            double east = Math.abs(left.longitudeDeg(km) - longitude) + PADDING_DEG;
            lowest[i] =
                    mast.terrain.lowestOrNaN(latitude - north, latitude + north, longitude - east, longitude + east);
        }
        return new Profile(lowest, STEP_KM);
    }
}
