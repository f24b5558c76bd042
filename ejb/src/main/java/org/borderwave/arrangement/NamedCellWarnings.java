package org.borderwave.arrangement;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import org.borderwave.station.CellEdit;
import org.borderwave.station.RegisteredCell;
import org.borderwave.time.Today;

/** An arrangement names one revision of a cell, so its owner is warned before a change that loses the cover. */
@ApplicationScoped
public class NamedCellWarnings {
    @Inject
    private ArrangementRepository arrangements;

    @Inject
    private Today today;

    public List<String> of(List<CellEdit> edits) {
        List<CellEdit.Revise> material = edits.stream()
                .filter(edit -> edit instanceof CellEdit.Revise && edit.voided() != null)
                .map(CellEdit.Revise.class::cast)
                .toList();
        if (material.isEmpty()) {
            return List.of();
        }
        List<String> warnings = new ArrayList<>();
        for (Agreement agreement : arrangements.holdingOn(today.date())) {
            for (CellEdit.Revise edit : material) {
                if (names(agreement, edit.cell())) {
                    warnings.add(edit.cell().revision().title() + " is named in " + agreement.reference()
                            + ". That cover will be void, because " + edit.cause()
                            + ", until an amendment names it again.");
                }
            }
        }
        return warnings;
    }

    private static boolean names(Agreement agreement, RegisteredCell cell) {
        return agreement.terms().directions().stream()
                .flatMap(direction -> direction.area().cell(cell.getId()).stream())
                .anyMatch(named -> named.revision() >= cell.sameSinceRevision());
    }
}
