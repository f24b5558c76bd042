package org.borderwave.propagation;

/**
 * A field for 1 kW e.r.p., as the curves' value and what each later step of Annex 5 added to it.
 *
 * @param curvesDbuvM interpolated over distance, height, frequency and time, with land and sea mixed (§4 to §8)
 */
public record Prediction(
        double curvesDbuvM,
        double clearanceDb,
        double troposcatterDb,
        double receiverHeightDb,
        double transmitterClutterDb,
        double slopeDb,
        double shortPathDb,
        double maximumDb) {
    public double fieldDbuvM() {
        return curvesDbuvM
                + clearanceDb
                + troposcatterDb
                + receiverHeightDb
                + transmitterClutterDb
                + slopeDb
                + shortPathDb
                + maximumDb;
    }
}
