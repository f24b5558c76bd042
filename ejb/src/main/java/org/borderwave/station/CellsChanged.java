package org.borderwave.station;

import java.util.List;

/** Fired inside the transaction when cells have been added, revised, assessed, withdrawn or decided on. */
public record CellsChanged(List<RegisteredCell> cells) {}
