package org.borderwave.coordination;

import java.io.Serializable;
import org.borderwave.territory.Position;

/** An entry of the paragraph 6 list on a map. */
public record ListingPoint(long id, String title, Position position, boolean qualified) implements Serializable {}
