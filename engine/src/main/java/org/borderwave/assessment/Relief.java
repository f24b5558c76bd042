package org.borderwave.assessment;

import org.borderwave.terrain.Terrain;
import org.borderwave.territory.Patch;
import org.borderwave.territory.Position;
import org.borderwave.territory.ReceivingLine;
import org.jspecify.annotations.Nullable;

/** The range of ground heights under each patch of a line, found when first needed and shared by all cells. */
final class Relief {
    /** Wider patches are left unknown, so that asking about a far coast decodes no tiles. */
    private static final double WIDEST_KM = 15;

    final ReceivingLine line;
    private final Terrain terrain;
    /** Threads that race store equal, immutable values. */
    private final @Nullable Ground[] byPatch;

    /** Heights as paths will use them, so 0 is included unless terrain surrounds every point. */
    record Ground(double lowestM, double highestM, boolean surrounded) {
        static final Ground UNKNOWN = new Ground(0, Terrain.HIGHEST_M, false);
        static final Ground WITHOUT_TERRAIN = new Ground(0, 0, false);
    }

    Relief(ReceivingLine line, Terrain terrain) {
        this.line = line;
        this.terrain = terrain;
        byPatch = new Ground[line.patchCount()];
    }

    Ground under(Patch patch) {
        if (patch.radiusKm() > WIDEST_KM) {
            return Ground.UNKNOWN;
        }
        Ground ground = byPatch[patch.id()];
        if (ground == null) {
            ground = patch.parts().isEmpty() ? ofLeaf(patch) : ofParts(patch);
            byPatch[patch.id()] = ground;
        }
        return ground;
    }

    private Ground ofParts(Patch patch) {
        Ground a = under(patch.parts().get(0));
        Ground b = under(patch.parts().get(1));
        return new Ground(
                Math.min(a.lowestM(), b.lowestM()),
                Math.max(a.highestM(), b.highestM()),
                a.surrounded() && b.surrounded());
    }

    private Ground ofLeaf(Patch leaf) {
        double lowest = Terrain.HIGHEST_M;
        double highest = 0;
        for (int i = leaf.firstPoint(); i < leaf.endPoint(); i++) {
            double height = terrain.heightM(line.point(i).position()).orElse(0);
            lowest = Math.min(lowest, height);
            highest = Math.max(highest, height);
        }
        Position first = line.point(leaf.firstPoint()).position();
        boolean surrounded = terrain.covers(first, Profile.RECEIVER_KM + 2 * leaf.radiusKm());
        return new Ground(surrounded ? lowest : 0, highest, surrounded);
    }
}
