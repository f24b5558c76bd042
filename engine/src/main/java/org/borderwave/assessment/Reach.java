package org.borderwave.assessment;

import org.borderwave.propagation.PathLimits;
import org.borderwave.territory.Sector;

/**
 * Limits that hold for every path from a mast to some part of a line.
 *
 * @param lowestDeg the least elevation of a receiver, seen from the antenna
 */
record Reach(
        Sector sector,
        PathLimits limits,
        double lowestDeg,
        double highestDeg,
        double leastTcaDeg,
        boolean allHaveTerrain) {}
