package org.borderwave.arrangement;

import java.io.Serializable;
import org.borderwave.territory.Position;

/** One revision of a cell, with all that its owner discloses by naming it. */
public record NamedCell(long licenseeId, long cellId, int revision, String title, Position position, Spectrum spectrum)
        implements Serializable {}
