package org.borderwave.station;

/** The radio technology of a carrier or a licence. */
public enum Technology {
    LTE,
    NR,
    OTHER
}
