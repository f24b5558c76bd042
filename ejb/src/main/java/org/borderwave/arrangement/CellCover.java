package org.borderwave.arrangement;

import java.io.Serializable;
import java.util.List;

/**
 * What the arrangements in force do for one cell that is over the limit.
 *
 * @param gaps the spectrum that nothing covers
 * @param negotiable whether a licensee across the border shares its spectrum
 */
public record CellCover(List<Cover.Bearing> bearings, List<String> gaps, boolean negotiable) implements Serializable {
    static final CellCover NOT_NEEDED = new CellCover(List.of(), List.of(), false);
}
