package org.borderwave.assessment;

import org.borderwave.station.Cell;

/** The part of a {@link Basis} that bears on one cell. A result on another footing is out of date. */
record Footing(long ruleSetId, Provenance provenance, boolean lteNeighbours) {
    static Footing of(Basis basis, Cell cell) {
        return new Footing(
                basis.ruleSet().getId(),
                basis.assessor().provenance(),
                basis.holdings().lteNeighbours(cell));
    }

    static Footing of(StoredAssessment stored) {
        return new Footing(stored.ruleSet().getId(), stored.result().provenance(), stored.lteNeighbours());
    }
}
