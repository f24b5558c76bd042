package org.borderwave.station;

import java.io.Serializable;

/** A cell's parameters with its results. */
public record ExportedCell(Cell cell, CellRow row) implements Serializable {}
