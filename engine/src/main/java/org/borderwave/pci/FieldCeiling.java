package org.borderwave.pci;

import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import org.borderwave.antenna.Beam;
import org.borderwave.propagation.Kernel;
import org.borderwave.propagation.PathLimits;
import org.borderwave.propagation.RadioPath;
import org.borderwave.station.Carrier;
import org.borderwave.station.Cell;
import org.borderwave.terrain.Terrain;
import org.borderwave.territory.Position;
import org.borderwave.territory.SeaView;
import org.borderwave.territory.Sector;
import org.borderwave.territory.SurfacePoint;
import org.borderwave.territory.Territory;

/** Upper bounds on one cell's field that need no terrain profile. */
final class FieldCeiling {
    /** The 1 kW e.r.p. of the curves. */
    private static final double REFERENCE_EIRP_DBM = 62.15;

    private static final double WINDOW_MHZ = 5;
    /** Covers rounding, and the small difference between the kernel and the general method. */
    private static final double SLACK_DB = 0.05;

    private static final double STEEPEST_DEG = 90;

    final Cell cell;
    private final SurfacePoint place;
    private final SeaView seaView;
    private final Beam beam;
    private final List<Kernel> kernels;
    private final double powerDb;
    private final double mostH1M;

    FieldCeiling(Cell cell, Territory territory, Terrain terrain, DoubleFunction<Kernel> kernel) {
        this.cell = cell;
        place = new SurfacePoint(cell.site().position());
        seaView = territory.seaViewFrom(place);
        beam = new Beam(
                cell.antenna().pattern(),
                cell.antenna().azimuthDeg(),
                cell.antenna().tiltDeg());
        kernels = cell.carriers().stream()
                .map(carrier -> kernel.apply(carrier.centreMhz()))
                .toList();
        powerDb = 10
                        * Math.log10(cell.carriers().stream()
                                .mapToDouble(FieldCeiling::mostInWindow)
                                .sum())
                + SLACK_DB;
        double groundM = Objects.requireNonNullElseGet(
                cell.site().groundM(), () -> terrain.heightM(place.position()).orElse(0));
        // The effective height is greatest where the ground ahead is at sea level.
        mostH1M = Math.max(0, groundM) + cell.antenna().heightM();
    }

    /** A ceiling holds for every longer path too, so bisection may stop at any distance that passes. */
    double reachKm(double levelDbuvM) {
        double near = 1;
        double far = RadioPath.MAX_DISTANCE_KM;
        while (far > 1.03 * near) {
            double middle = Math.sqrt(near * far);
            if (dbuvM(middle, 1) > levelDbuvM) {
                near = middle;
            } else {
                far = middle;
            }
        }
        return far;
    }

    /** Tries the antenna's direction first, since finding the share of sea costs more. */
    boolean mayExceed(Position point, double levelDbuvM) {
        var target = new SurfacePoint(point);
        Sector sector = place.sectorOf(target);
        if (sector.nearKm() < 1) {
            return true;
        }
        double neededDbuvM =
                levelDbuvM + beam.leastLossDb(sector.bearingDeg(), sector.halfWidthDeg(), -STEEPEST_DEG, STEEPEST_DEG);
        return dbuvM(sector.nearKm(), 1) > neededDbuvM
                && dbuvM(sector.nearKm(), seaView.toward(target).seaShare()) > neededDbuvM;
    }

    private double dbuvM(double nearKm, double seaShare) {
        var limits = new PathLimits(nearKm, seaShare, mostH1M, -STEEPEST_DEG, true);
        double most = Double.NEGATIVE_INFINITY;
        for (Kernel kernel : kernels) {
            most = Math.max(most, kernel.ceiling(limits).dbuvM(-STEEPEST_DEG, false));
        }
        return most + powerDb;
    }

    private static double mostInWindow(Carrier carrier) {
        return Math.pow(10, (carrier.eirpDbm() - REFERENCE_EIRP_DBM) / 10)
                * Math.min(1, WINDOW_MHZ / carrier.bandwidthMhz());
    }
}
