package org.borderwave.assessment;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.borderwave.station.Cell;
import org.borderwave.station.RegisteredCell;
import org.borderwave.terrain.TerrainException;
import org.jspecify.annotations.Nullable;

/**
 * What came of assessing one revision in the background.
 *
 * @param result null if it failed
 * @param failure why, in words for the cell's owner
 */
record Attempt(long revisionId, Footing footing, @Nullable Assessment result, String failure) {
    static final String UNEXPECTED = "Something went wrong, and the fault is logged.";

    private static final Logger LOG = Logger.getLogger(Attempt.class.getName());

    /** By cell id. When the cells fail together, each is tried alone, so that only the bad ones are lost. */
    static Map<Long, Attempt> onAll(List<RegisteredCell> cells, Basis basis) {
        List<Cell> parameters = cells.stream().map(RegisteredCell::parameters).toList();
        Map<Long, Attempt> attempts = new HashMap<>();
        try {
            List<Assessment> results = basis.assessor().assessAll(parameters, basis.holdings()::lteNeighbours);
            for (int i = 0; i < cells.size(); i++) {
                attempts.put(cells.get(i).getId(), of(cells.get(i), basis, results.get(i), ""));
            }
        } catch (RuntimeException e) {
            for (RegisteredCell cell : cells) {
                attempts.putAll(
                        cells.size() > 1
                                ? onAll(List.of(cell), basis)
                                : Map.of(cell.getId(), of(cell, basis, null, explain(cell, e))));
            }
        }
        return attempts;
    }

    boolean appliesTo(RegisteredCell cell, Basis basis) {
        return revisionId == cell.revision().getId() && footing.equals(Footing.of(basis, cell.parameters()));
    }

    private static Attempt of(RegisteredCell cell, Basis basis, @Nullable Assessment result, String failure) {
        return new Attempt(cell.revision().getId(), Footing.of(basis, cell.parameters()), result, failure);
    }

    private static String explain(RegisteredCell cell, RuntimeException e) {
        if (e instanceof IllegalArgumentException) {
            return Objects.toString(e.getMessage(), UNEXPECTED);
        }
        if (e instanceof TerrainException) {
            LOG.warning(() -> "Cell " + cell.getId() + " was not assessed: " + e.getMessage());
            return "A terrain tile that it needs cannot be read. A regulator can replace the tile.";
        }
        LOG.log(Level.SEVERE, e, () -> "Cell " + cell.getId() + " was not assessed");
        return UNEXPECTED;
    }
}
