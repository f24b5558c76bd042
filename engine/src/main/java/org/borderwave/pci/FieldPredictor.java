package org.borderwave.pci;

import org.borderwave.propagation.RadioPath;
import org.borderwave.territory.Position;

/** The fields of cells at other cells' sites. The two bounds only save time, and must never understate a field. */
@FunctionalInterface
public interface FieldPredictor {
    double fieldDbuvM(long cellId, Position point);

    /** Beyond this distance the cell's field nowhere exceeds the level. */
    default double reachKm(long cellId, double levelDbuvM) {
        return RadioPath.MAX_DISTANCE_KM;
    }

    /** False only if the field at the point is sure not to exceed the level. */
    default boolean mayExceed(long cellId, Position point, double levelDbuvM) {
        return true;
    }
}
