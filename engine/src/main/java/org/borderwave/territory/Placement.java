package org.borderwave.territory;

/** Where a position falls, for a station said to be in a given country. */
public enum Placement {
    INSIDE,
    /** In the neighbour's territory, but so close to the border that the map may be what is wrong. */
    JUST_OVER_THE_BORDER,
    /** At sea, but so close to the country's coast that the map may be what is wrong. */
    JUST_OFFSHORE,
    IN_THE_NEIGHBOUR,
    ON_THE_ISLE_OF_MAN,
    AT_SEA,
    /** So far from both countries that the outlines cannot tell land from sea. */
    FAR_AWAY;

    public boolean plausible() {
        return this == INSIDE || this == JUST_OVER_THE_BORDER || this == JUST_OFFSHORE;
    }
}
