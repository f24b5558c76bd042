package org.borderwave.territory;

/** How the paths from one place divide into land and sea. */
public final class SeaView {
    /** Moves a place that stands exactly on the coast's edge off it, to one side or the other. */
    private static final double NUDGE_KM = 1e-7;

    private static final double LEAST_STEP_KM = CoastGrid.CELL_KM / 2;
    private static final double WIDEST_PATCH_KM = 100;

    private final CoastGrid coast;
    private final Planar from;
    private final boolean startsOnLand;

    /** One path, whose surface changes at each of a rising series of shares of its length. */
    public static final class Surface {
        private final boolean startsOnLand;
        private final double[] changes;

        private Surface(boolean startsOnLand, double[] changes) {
            this.startsOnLand = startsOnLand;
            this.changes = changes;
        }

        public double seaShare() {
            double sea = 0;
            for (int i = startsOnLand ? 0 : -1; i < changes.length; i += 2) {
                sea += (i + 1 < changes.length ? changes[i + 1] : 1) - (i < 0 ? 0 : changes[i]);
            }
            return Math.min(1, sea);
        }

        public boolean isSeaAt(double share) {
            int passed = 0;
            while (passed < changes.length && changes[passed] < share) {
                passed++;
            }
            return startsOnLand == (passed % 2 == 1);
        }
    }

    SeaView(CoastGrid coast, SurfacePoint place) {
        this.coast = coast;
        Planar exact = Planar.of(place);
        from = new Planar(exact.x() + NUDGE_KM, exact.y() + NUDGE_KM / Math.PI, exact.depth());
        startsOnLand = coast.isLand(from);
    }

    public Surface toward(SurfacePoint point) {
        Planar to = Planar.of(point);
        double[] changes = coast.crossings(from, to);
        for (int i = 0; i < changes.length; i++) {
            changes[i] = from.groundShare(to, changes[i]);
        }
        return new Surface(startsOnLand, changes);
    }

    /**
     * No path to a point of the patch has a greater share of sea. At share s of its length, each such path is within s
     * radii of the path to the centre, so it is on land wherever that one has so much clearance.
     */
    public double mostSeaShare(Patch patch) {
        if (patch.radiusKm() > WIDEST_PATCH_KM) {
            return 1;
        }
        Planar to = Planar.of(patch.x, patch.y, patch.z);
        double radius = patch.radiusKm() * Planar.GREATEST_SCALE;
        double sharePerKm = 1 / (from.distanceKm(to) + radius);
        double maybeSea = 0;
        double share = 0;
        while (share < 1) {
            double clearance =
                    coast.clearanceKm(from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y()));
            double spread = share * radius;
            boolean land = clearance - spread >= LEAST_STEP_KM;
            double stepKm = land ? clearance - spread : Math.max(LEAST_STEP_KM + spread / 2, -clearance);
            double next = Math.min(1, share + stepKm * sharePerKm);
            maybeSea += land ? 0 : next - share;
            share = next;
        }
        return Math.min(1, maybeSea * Planar.GREATEST_SCALE);
    }

    /** False only if there is no sea within this distance of any point of the patch. */
    public boolean maybeSeaNear(Patch patch, double withinKm) {
        Planar centre = Planar.of(patch.x, patch.y, patch.z);
        return coast.clearanceKm(centre.x(), centre.y()) <= (patch.radiusKm() + withinKm) * Planar.GREATEST_SCALE;
    }
}
