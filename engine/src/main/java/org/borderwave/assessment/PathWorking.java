package org.borderwave.assessment;

import java.io.Serializable;
import java.util.List;
import org.borderwave.territory.Position;
import org.jspecify.annotations.Nullable;

/**
 * The inputs of one path, enough to repeat its prediction, and the terms that add up to its field.
 *
 * @param frequencyMhz that of the carrier which contributes most
 * @param elevationDeg of the receiver, seen from the antenna
 */
public record PathWorking(
        Position point,
        double frequencyMhz,
        double distanceKm,
        double bearingDeg,
        double elevationDeg,
        double landKm,
        double seaKm,
        boolean seaReceiver,
        double txGroundM,
        double rxGroundM,
        double h1M,
        @Nullable Double tcaDeg,
        @Nullable Double eff1Deg,
        List<Term> terms)
        implements Serializable {
    public PathWorking {
        terms = List.copyOf(terms);
    }

    /** One signed term of the sum, with the clause it comes from, such as "P.1546 Annex 5 §11". */
    public record Term(String label, String source, double db) implements Serializable {}
}
