package org.borderwave.hcm;

import static org.borderwave.antenna.HcmCodes.NON_DIRECTIONAL;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.borderwave.antenna.AntennaPattern;
import org.borderwave.antenna.Beam;
import org.borderwave.antenna.Beamwidths;
import org.borderwave.antenna.HcmCodes;
import org.borderwave.antenna.MeasuredPattern;
import org.borderwave.hcm.PlaneCover.Cover;
import org.borderwave.station.Antenna;
import org.jspecify.annotations.Nullable;

/**
 * Gives an antenna the tightest HCM codes that never understate it.
 *
 * <p>TA and Px codes give at least the product of their planes, in the frame in which a measured pattern is the product
 * of its own. So each plane is covered apart, and the result is then checked over the whole sphere.
 */
final class AntennaCoder {
    /** Half the step in which field 8B1 gives the power. */
    static final double TOLERANCE_DB = 0.05;

    private static final double HALF_STEP_DEG = 0.05;
    private static final int NEAR_HORIZON_DEG = 8;

    /** The tilt is positive downward, and goes with the codes: beside TA it includes any electrical tilt. */
    record Coded(HcmCodes codes, @Nullable Double tiltDeg) {}

    private record Mounting(
            AntennaPattern pattern, @Nullable Double tiltDeg, boolean aimed, double azimuthSlackDeg) {}

    private record Plane(AntennaPattern pattern, double slackDeg) {}

    private final Map<Mounting, Coded> known = new HashMap<>();
    private final Map<Plane, String> horizontals = new HashMap<>();

    Coded code(Antenna antenna) {
        Double tilt = antenna.tiltDeg();
        Double azimuth = antenna.azimuthDeg();
        AntennaPattern pattern = antenna.pattern();
        if (pattern instanceof HcmCodes codes) {
            boolean level = tilt == null && codes.vertical().contains("ND");
            return new Coded(codes, level ? null : tenths(Objects.requireNonNullElse(tilt, 0.0)));
        }
        if (pattern instanceof Beamwidths widths && widths.verticalDeg() == null && tilt != null) {
            pattern = new Beamwidths(widths.horizontalDeg(), Beamwidths.ASSUMED_VERTICAL_DEG);
        }
        var mounting = new Mounting(pattern, tilt, azimuth != null, slackDeg(azimuth));
        if (pattern instanceof Beamwidths widths && slackDeg(tilt) + slackDeg(azimuth) == 0) {
            return roundedUp(widths, mounting);
        }
        return known.computeIfAbsent(mounting, this::fit);
    }

    static double tenths(double value) {
        return BigDecimal.valueOf(value).setScale(1, RoundingMode.HALF_UP).doubleValue();
    }

    private static double slackDeg(@Nullable Double angleDeg) {
        return angleDeg == null || tenths(angleDeg) == angleDeg ? 0 : HALF_STEP_DEG;
    }

    /** Beamwidths are evaluated as these very shapes, so only their widths need rounding up. */
    private static Coded roundedUp(Beamwidths widths, Mounting mounting) {
        Double across = widths.horizontalDeg();
        String horizontal = across == null || across > Beamwidths.WIDEST_SECTOR_DEG || !mounting.aimed()
                ? NON_DIRECTIONAL
                : PlaneCover.code((int) Math.ceil(across / 2), across <= 130 ? "EA" : "EC", 5);
        Double up = widths.verticalDeg();
        if (up == null) {
            return new Coded(new HcmCodes(horizontal, NON_DIRECTIONAL), null);
        }
        String vertical = PlaneCover.code((int) Math.min(890, Math.ceil(up * 5 - 1e-9)), "TA", 10);
        return new Coded(new HcmCodes(horizontal, vertical), Objects.requireNonNullElse(mounting.tiltDeg(), 0.0));
    }

    private Coded fit(Mounting mounting) {
        // In a tilted frame, rounding either angle moves both planes.
        boolean tilted = mounting.pattern() instanceof MeasuredPattern
                && mounting.aimed()
                && Objects.requireNonNullElse(mounting.tiltDeg(), 0.0) != 0;
        double bothDeg = mounting.azimuthSlackDeg() + slackDeg(mounting.tiltDeg());
        String horizontal = mounting.aimed()
                ? horizontals.computeIfAbsent(
                        new Plane(mounting.pattern(), tilted ? bothDeg : mounting.azimuthSlackDeg()),
                        AntennaCoder::horizontal)
                : NON_DIRECTIONAL;
        Double tilt = mounting.tiltDeg() == null ? null : tenths(mounting.tiltDeg());
        return vertical(mounting, horizontal, tilted, tilted ? bothDeg : slackDeg(mounting.tiltDeg()))
                .filter(coded -> covers(coded, mounting))
                .or(() -> Optional.of(new Coded(new HcmCodes(horizontal, NON_DIRECTIONAL), tilt))
                        .filter(coded -> covers(coded, mounting)))
                .orElse(new Coded(new HcmCodes(NON_DIRECTIONAL, NON_DIRECTIONAL), tilt));
    }

    private static String horizontal(Plane plane) {
        var cover = new PlaneCover(plane.pattern().horizontalPlane(), 180, 10, plane.slackDeg(), 0, 180);
        List<Cover> covers = new ArrayList<>();
        covers.addAll(cover.family("EA", 1, 65, 0));
        covers.addAll(cover.family("EB", 1, 79, 0));
        covers.addAll(cover.family("EC", 1, 96, 0));
        covers.addAll(cover.family("DE", 1, 65, 0));
        covers.addAll(cover.family("LA", 1, 120, 0));
        for (String letters : List.of("KA", "CA", "CB", "CC")) {
            covers.addAll(cover.family(letters, 0, 99, 0));
        }
        return cover.tightest(covers).map(Cover::code).orElse(NON_DIRECTIONAL);
    }

    /** With a mechanical tilt the code is Px, whose second letter is the electrical downtilt in whole degrees. */
    private static Optional<Coded> vertical(Mounting mounting, String horizontal, boolean tilted, double slackDeg) {
        double tilt = tenths(Objects.requireNonNullElse(mounting.tiltDeg(), 0.0));
        var cover = new PlaneCover(mounting.pattern().verticalPlane(), 90, 50, slackDeg, -tilt, NEAR_HORIZON_DEG);
        double peak = cover.peakDeg();
        List<Cover> covers = new ArrayList<>();
        if (tilted) {
            int nearest = (int) Math.max(0, Math.min(25, Math.round(peak)));
            for (int down = Math.max(0, nearest - 1); down <= Math.min(25, nearest + 1); down++) {
                covers.addAll(cover.family("P" + (char) ('A' + down), 1, 890, down));
            }
        } else {
            int steps = mounting.pattern() instanceof MeasuredPattern ? 6 : 0;
            for (int step = -steps; step <= steps; step++) {
                double down = tenths(peak + step / 10.0);
                if (Math.abs(tilt + down) <= 90) {
                    covers.addAll(cover.family("TA", 1, 890, down));
                }
            }
        }
        return cover.tightest(covers)
                .map(best -> new Coded(
                        new HcmCodes(horizontal, best.code()), tilted ? tilt : tenths(tilt + best.centreDeg())));
    }

    private static boolean covers(Coded coded, Mounting mounting) {
        var written = new Beam(coded.codes(), mounting.aimed() ? 0.0 : null, coded.tiltDeg());
        var real = new Beam(mounting.pattern(), mounting.aimed() ? 0.0 : null, mounting.tiltDeg());
        double slack = mounting.azimuthSlackDeg();
        for (int elevation = -90; elevation <= 90; elevation += Math.abs(elevation) <= 20 ? 1 : 3) {
            for (int bearing = 0; bearing < 360; bearing += 3) {
                double mostDb = written.lossDb(bearing, elevation) - TOLERANCE_DB;
                if (real.lossDb(bearing + slack, elevation) < mostDb
                        || (slack > 0 && real.lossDb(bearing - slack, elevation) < mostDb)) {
                    return false;
                }
            }
        }
        return true;
    }
}
