package org.borderwave.station;

import java.io.Serializable;
import org.borderwave.territory.Country;
import org.borderwave.territory.Position;
import org.jspecify.annotations.Nullable;

/**
 * Where a station stands.
 *
 * @param groundM declared height of the ground above sea level; when null, the terrain's is used
 */
public record Site(
        String name,
        Country country,
        Position position,
        @Nullable Double groundM) implements Serializable {}
