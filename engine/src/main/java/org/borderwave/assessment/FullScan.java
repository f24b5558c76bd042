package org.borderwave.assessment;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.borderwave.territory.ReceivingLine;
import org.borderwave.territory.SurfacePoint;

/** The definition of a line's result, and the yardstick for any faster search: every point, by the general method. */
final class FullScan {
    private FullScan() {}

    /** Empty when the line stays below the floor. */
    static Optional<MeasuredPath> worstPath(Mast mast, Emission emission, ReceivingLine line, boolean outline) {
        List<SurfacePoint> points = new ArrayList<>();
        line.nearest(mast.place).ifPresent(nearest -> points.add(nearest.point()));
        points.addAll(line.points());
        MeasuredPath worst = null;
        double highest = Double.NEGATIVE_INFINITY;
        for (SurfacePoint point : points) {
            MeasuredPath path = mast.measure(point, outline);
            double field = path == null ? Double.NEGATIVE_INFINITY : emission.fieldDbuvM(path);
            if (field > highest) {
                highest = field;
                worst = path;
            }
        }
        return highest < emission.rules.floorDbuvM() ? Optional.empty() : Optional.ofNullable(worst);
    }
}
