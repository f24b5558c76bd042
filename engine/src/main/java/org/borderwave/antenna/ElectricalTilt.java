package org.borderwave.antenna;

/** The HCM rule for a TA vertical code: the beam is a cone, lowered equally in every direction. */
record ElectricalTilt(HcmPlane horizontal, HcmPlane vertical, double upwardTiltDeg) implements Combination {
    @Override
    public double lossDb(double offsetDeg, double elevationDeg) {
        return lossDb(horizontal.field(offsetDeg), elevationDeg, vertical.field(elevationDeg - upwardTiltDeg));
    }

    @Override
    public double leastLossDb(Span offset, Span elevation) {
        return lossDb(
                horizontal.mostField(offset),
                elevation.steepest(),
                vertical.mostField(elevation.shifted(-upwardTiltDeg)));
    }

    private static double lossDb(double horizontalField, double elevationDeg, double verticalField) {
        double level = Angles.cos(elevationDeg);
        double weight = level * level;
        return HcmPlane.toLossDb((weight * horizontalField + 1 - weight) * verticalField);
    }
}
