package org.borderwave.assessment;

import java.io.Serializable;
import java.util.List;

/**
 * A cell's verdict and everything behind it.
 *
 * @param lines nearest first: 0, 6 and 9 km for an FDD cell, 0 km for a TDD cell
 * @param notes sentences on assumptions made and on oddities in the input
 */
public record Assessment(Verdict verdict, List<LineField> lines, List<String> notes, Provenance provenance)
        implements Serializable {
    public Assessment {
        lines = List.copyOf(lines);
        notes = List.copyOf(notes);
    }
}
