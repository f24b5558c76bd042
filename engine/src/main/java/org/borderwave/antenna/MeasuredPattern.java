package org.borderwave.antenna;

import java.util.List;

/**
 * A manufacturer's pattern: 360 losses a plane, one per degree, the least of each plane being 0. Horizontal angles run
 * clockwise and vertical ones downward.
 */
public record MeasuredPattern(String name, List<Double> horizontalLossDb, List<Double> verticalLossDb)
        implements AntennaPattern {
    public MeasuredPattern {
        horizontalLossDb = List.copyOf(horizontalLossDb);
        verticalLossDb = List.copyOf(verticalLossDb);
    }

    @Override
    public PlanePattern horizontalPlane() {
        return new MeasuredPlane(horizontalLossDb);
    }

    @Override
    public PlanePattern verticalPlane() {
        return new MeasuredPlane(verticalLossDb);
    }
}
