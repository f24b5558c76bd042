package org.borderwave.arrangement;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.HashMap;
import java.util.Map;

/** The part of a cell's page that tells what arrangements do for it. */
@Named
@RequestScoped
public class CellArrangements {
    @Inject
    private CoverService service;

    private final Map<Long, CellCover> covers = new HashMap<>();

    public CellCover of(long cellId) {
        return covers.computeIfAbsent(cellId, service::ofCell);
    }
}
