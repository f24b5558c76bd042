package org.borderwave.station;

/** Decides whether MoU 3.2 or 3.3 applies. */
public enum Duplex {
    FDD,
    TDD
}
