package org.borderwave.arrangement;

import java.io.Serializable;
import java.time.Instant;
import java.util.List;
import org.borderwave.history.Stamp;
import org.borderwave.licence.Licensee;
import org.jspecify.annotations.Nullable;

/**
 * All that a third party learns of an arrangement: who is in it, and which of its own spectrum is concerned.
 *
 * @param objectedAt null unless it has objected
 */
public record ThirdPartyNotice(
        long id,
        String reference,
        List<String> parties,
        String licensee,
        Spectrum spectrum,
        Instant notifiedAt,
        VersionState state,
        String objection,
        @Nullable Instant objectedAt,
        boolean mayObject)
        implements Serializable {
    static ThirdPartyNotice of(ThirdParty told) {
        Arrangement arrangement = told.version().arrangement();
        Stamp objected = told.objected();
        return new ThirdPartyNotice(
                told.getId(),
                arrangement.reference(),
                arrangement.parties().stream().map(Licensee::name).toList(),
                told.licensee().name(),
                told.spectrum(),
                told.notifiedAt(),
                told.version().state(),
                told.objection(),
                objected == null ? null : objected.at(),
                told.mayObject());
    }
}
