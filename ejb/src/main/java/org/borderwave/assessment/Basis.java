package org.borderwave.assessment;

import java.time.Instant;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.borderwave.advice.Advice;
import org.borderwave.advice.Advisor;
import org.borderwave.licence.Holdings;
import org.borderwave.problem.Conflict;
import org.borderwave.rules.DatedRuleSet;
import org.borderwave.station.Cell;
import org.borderwave.station.CellCheck;
import org.borderwave.station.CellRevision;
import org.borderwave.station.Site;
import org.borderwave.terrain.Terrain;
import org.borderwave.terrain.TerrainException;
import org.jspecify.annotations.Nullable;

/** Everything besides the cell that an assessment depends on, as it stood at one moment. */
public record Basis(DatedRuleSet ruleSet, Holdings holdings, Terrain terrain, Assessor assessor, CellCheck check) {
    /** The record of a result that was computed on this basis. */
    public StoredAssessment record(CellRevision revision, Assessment result, Instant now) {
        Cell cell = revision.parameters();
        return new StoredAssessment(revision, ruleSet, holdings.lteNeighbours(cell), groundM(cell.site()), result, now);
    }

    private @Nullable Double groundM(Site site) {
        if (site.groundM() != null) {
            return site.groundM();
        }
        OptionalDouble height = terrain.heightM(site.position());
        return height.isPresent() ? height.getAsDouble() : null;
    }

    /** For a user who waits for the answer, and is told if a tile cannot be read. */
    public List<Assessment> assessAll(List<Cell> cells) {
        return namingBadTile(() -> assessor.assessAll(cells, holdings::lteNeighbours));
    }

    public List<Advice> advise(Cell cell) {
        return namingBadTile(() -> new Advisor(assessor).advise(cell, holdings.lteNeighbours(cell)));
    }

    private static <T> T namingBadTile(Supplier<T> prediction) {
        try {
            return prediction.get();
        } catch (TerrainException unreadable) {
            throw new Conflict(
                    "Nothing was saved. " + unreadable.getMessage() + " The regulators can replace the tile.");
        }
    }
}
