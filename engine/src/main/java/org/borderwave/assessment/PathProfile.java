package org.borderwave.assessment;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.borderwave.territory.Geodesy;
import org.borderwave.territory.Position;
import org.borderwave.territory.SeaView;
import org.borderwave.territory.SurfacePoint;
import org.jspecify.annotations.Nullable;

/**
 * The ground between a station and a point, for drawing. All heights are above sea level, and the two antennas' are
 * those that the prediction uses.
 *
 * @param points from the station to the point, 100 m apart or, on a path over 60 km, 601 of them
 */
public record PathProfile(double distanceKm, double transmitterM, double receiverM, List<Point> points)
        implements Serializable {
    private static final int MOST_STEPS = 600;

    public PathProfile {
        points = List.copyOf(points);
    }

    /** The ground is null where there is no terrain. */
    public record Point(double distanceKm, @Nullable Double groundM, boolean sea) implements Serializable {}

    static PathProfile of(Mast mast, MeasuredPath path) {
        SeaView.Surface surface = mast.seaView.toward(new SurfacePoint(path.point()));
        int steps = (int) Math.min(MOST_STEPS, Math.ceil(path.distanceKm() / Profile.STEP_KM));
        List<Point> points = new ArrayList<>();
        for (int step = 0; step <= steps; step++) {
            double share = (double) step / steps;
            double km = share * path.distanceKm();
            Position position = Geodesy.destination(mast.place.position(), path.bearingDeg(), km);
            var ground = mast.terrain.heightM(position);
            // A path that ends on the coast takes the surface of its last few metres.
            boolean sea = surface.isSeaAt(Math.min(share, 1 - 0.01 / path.distanceKm()));
            points.add(new Point(km, ground.isPresent() ? ground.getAsDouble() : null, sea));
        }
        return new PathProfile(path.distanceKm(), mast.aboveSeaM(), path.rxGroundM() + path.h2M(), points);
    }
}
