package org.borderwave.arrangement;

import java.util.List;
import org.borderwave.assessment.LineField;
import org.borderwave.territory.Country;
import org.borderwave.territory.Position;

/**
 * A cell that is over the limits of paragraph 3.
 *
 * @param sameSinceRevision nothing but PCIs has changed since this revision
 */
public record Candidate(
        long cellId,
        int sameSinceRevision,
        long licenseeId,
        Country country,
        Position site,
        Spectrum spectrum,
        List<LineField> lines) {}
