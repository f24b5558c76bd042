package org.borderwave.propagation;

/**
 * What is known of a set of paths, for a bound on their fields.
 *
 * @param leastEff1Deg positive infinity when none of the paths has clearance angles
 */
public record PathLimits(
        double nearKm, double mostSeaShare, double mostH1M, double leastEff1Deg, boolean maybeSeaReceiver) {}
