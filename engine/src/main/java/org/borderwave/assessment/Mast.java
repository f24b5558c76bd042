package org.borderwave.assessment;

import java.util.Objects;
import org.borderwave.propagation.RadioPath;
import org.borderwave.station.Cell;
import org.borderwave.terrain.Terrain;
import org.borderwave.territory.Country;
import org.borderwave.territory.Geodesy;
import org.borderwave.territory.Position;
import org.borderwave.territory.SeaView;
import org.borderwave.territory.SurfacePoint;
import org.borderwave.territory.Territory;
import org.jspecify.annotations.Nullable;

/** An antenna's place and height, from which paths are measured. */
final class Mast {
    static final double SEA_RECEIVER_KM = 0.1;
    /** Keeps the field finite for a station that stands on the line itself. */
    private static final double SHORTEST_KM = 0.001;

    final SurfacePoint place;
    final SeaView seaView;
    final Terrain terrain;
    final double groundM;
    final double heightM;
    final double receiverHeightM;
    final boolean hasTerrain;
    private final double declaredGroundM;

    /** Cells with equal keys have the same paths. */
    record Key(Country country, Position position, @Nullable Double groundM, double heightM) {
        static Key of(Cell cell) {
            var site = cell.site();
            return new Key(
                    site.country(),
                    site.position(),
                    site.groundM(),
                    cell.antenna().heightM());
        }
    }

    Mast(Key key, Territory territory, Terrain terrain, double receiverHeightM) {
        this.terrain = terrain;
        this.receiverHeightM = receiverHeightM;
        place = new SurfacePoint(key.position());
        seaView = territory.seaViewFrom(place);
        heightM = key.heightM();
        var mapped = terrain.heightM(key.position());
        hasTerrain = mapped.isPresent();
        declaredGroundM = Objects.requireNonNullElse(key.groundM(), 0.0);
        groundM = key.groundM() == null ? mapped.orElse(0) : declaredGroundM;
    }

    double aboveSeaM() {
        return groundM + heightM;
    }

    /** Null for a point beyond the range of P.1546. Only a point on the 0 km line can be a sea receiver. */
    @Nullable
    MeasuredPath measure(SurfacePoint point, boolean onOutline) {
        Geodesy.Course course = Geodesy.course(place.position(), point.position());
        if (!(course.distanceKm() <= RadioPath.MAX_DISTANCE_KM)) {
            return null;
        }
        double km = Math.max(SHORTEST_KM, course.distanceKm());
        double h1 = h1WithoutTerrainM(km);
        double rxGround = 0;
        double tca = Double.NaN;
        double eff1 = Double.NaN;
        double outKm = Math.min(km, Profile.TRANSMITTER_KM);
        Profile out = hasTerrain ? Profile.along(terrain, place.track(course.bearingDeg()), outKm) : null;
        if (out != null && out.complete()) {
            h1 = aboveSeaM() - out.meanM(Profile.MEAN_FROM * outKm, outKm);
            double backKm = Math.min(km, Profile.RECEIVER_KM);
            Profile back = Profile.along(terrain, point.trackToward(place), backKm);
            if (back.complete()) {
                rxGround = back.startM();
                tca = back.clearanceDeg(rxGround + receiverHeightM, backKm);
                eff1 = out.clearanceDeg(aboveSeaM(), outKm);
                // Where the other end is within reach, its ground is the last step.
                if (km == backKm) {
                    tca = Math.max(tca, Profile.angleDeg(out.startM() - rxGround - receiverHeightM, km));
                }
                if (km == outKm) {
                    eff1 = Math.max(eff1, Profile.angleDeg(rxGround - aboveSeaM(), km));
                }
            }
        }
        SeaView.Surface surface = seaView.toward(point);
        boolean seaReceiver = onOutline && surface.isSeaAt(1 - SEA_RECEIVER_KM / km);
        return new MeasuredPath(
                point.position(),
                km,
                course.bearingDeg(),
                surface.seaShare(),
                seaReceiver,
                groundM,
                heightM,
                rxGround,
                receiverHeightM,
                h1,
                tca,
                eff1);
    }

    /** The mast's height up to 3 km, with the declared ground added in full from 15 km (P.1546 Annex 5 §3.1.1). */
    double h1WithoutTerrainM(double km) {
        return heightM + declaredGroundM * Math.max(0, Math.min(1, (km - 3) / 12));
    }
}
