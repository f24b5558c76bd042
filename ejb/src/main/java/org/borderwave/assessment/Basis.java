package org.borderwave.assessment;

import java.time.Instant;
import java.util.OptionalDouble;
import org.borderwave.licence.Holdings;
import org.borderwave.rules.DatedRuleSet;
import org.borderwave.station.Cell;
import org.borderwave.station.CellCheck;
import org.borderwave.station.CellRevision;
import org.borderwave.station.Site;
import org.borderwave.terrain.Terrain;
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
}
