package org.borderwave.arrangement;

import java.io.Serializable;
import java.util.Set;

/**
 * Terms as one party puts them forward. Of the named cells in the terms, only other parties' count, and only as their
 * owners named them before.
 *
 * @param ownCellIds the proposer's cells to name as they now stand, if its direction's area is named cells
 * @param droppedFileIds attachments that the new version leaves out
 */
public record Proposal(Terms terms, Set<Long> ownCellIds, Set<Long> droppedFileIds) implements Serializable {
    public Proposal {
        ownCellIds = Set.copyOf(ownCellIds);
        droppedFileIds = Set.copyOf(droppedFileIds);
    }
}
