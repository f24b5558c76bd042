package org.borderwave.licence;

import java.io.Serializable;
import java.time.Instant;
import org.borderwave.station.Technology;

/** A licensee's statement that it now uses another technology. It has no effect until its regulator confirms it. */
public record TechnologyDeclaration(Technology technology, String note, Instant declaredAt) implements Serializable {}
