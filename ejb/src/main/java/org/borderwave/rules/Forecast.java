package org.borderwave.rules;

import java.util.List;
import org.borderwave.arrangement.ArrangementsInForce;
import org.borderwave.arrangement.CoverRule;
import org.borderwave.assessment.LineField;
import org.borderwave.rules.ImpactTally.Effect;
import org.borderwave.station.RegisteredCell;
import org.borderwave.station.Standing;

/** What a cell's assessment would be under other rules. */
record Forecast(boolean exempt, List<LineField> lines) {
    /** For a cell that is assessed and not listed. A request that is pending or refused stays so while it is needed. */
    Effect effectOn(RegisteredCell cell, CoverRule cover) {
        boolean free =
                exempt || cover.of(ArrangementsInForce.candidate(cell, lines)).complete();
        boolean exemptNow = cell.standing() == Standing.WITHIN_LIMITS;
        boolean freeNow = exemptNow || cell.standing() == Standing.COVERED_BY_ARRANGEMENT;
        if (free != freeNow) {
            return free ? Effect.GAINING : Effect.LOSING;
        }
        return exempt == exemptNow ? Effect.UNCHANGED : Effect.MOVING;
    }
}
