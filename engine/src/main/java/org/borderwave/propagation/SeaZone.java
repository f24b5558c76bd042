package org.borderwave.propagation;

/** The two kinds of sea for which P.1546 has curves. */
public enum SeaZone {
    COLD_SEA,
    WARM_SEA
}
