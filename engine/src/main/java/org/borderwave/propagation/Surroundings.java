package org.borderwave.propagation;

/** What lies around the receiver (Annex 5 §9). */
public enum Surroundings {
    RURAL,
    SEA,
    SUBURBAN,
    URBAN,
    DENSE_URBAN
}
