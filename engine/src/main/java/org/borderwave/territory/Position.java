package org.borderwave.territory;

import java.io.Serializable;

/** A point on WGS 84; north and east are positive. */
public record Position(double latitudeDeg, double longitudeDeg) implements Serializable {}
