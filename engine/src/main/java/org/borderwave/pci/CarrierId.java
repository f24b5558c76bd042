package org.borderwave.pci;

import java.io.Serializable;

/** A carrier, by its cell and its place in that cell's list, from 0. */
public record CarrierId(long cellId, int index) implements Comparable<CarrierId>, Serializable {
    @Override
    public int compareTo(CarrierId other) {
        return cellId == other.cellId ? Integer.compare(index, other.index) : Long.compare(cellId, other.cellId);
    }
}
