package org.borderwave.coordination;

import java.io.Serializable;
import java.time.Instant;
import org.borderwave.licence.LicenseeView;
import org.jspecify.annotations.Nullable;

/** A case in a list. The cell is named as it was when requested. */
public record CaseRow(
        long id,
        String reference,
        String cell,
        LicenseeView licensee,
        CaseState state,
        @Nullable Double marginDb,
        boolean provisional,
        Instant requestedAt)
        implements Serializable {
    public static CaseRow of(CoordinationCase found) {
        return new CaseRow(
                found.getId(),
                found.reference(),
                found.revision().title(),
                LicenseeView.of(found.licensee()),
                found.state(),
                found.assessment().marginDb(),
                found.assessment().provisional(),
                found.requested().at());
    }

    /** The state, naming the regulator who holds an open case. */
    public String status() {
        return switch (state) {
            case SUBMITTED -> "With " + licensee.country().regulator() + " for review";
            case SENT -> "With " + licensee.country().neighbour().regulator() + " for an answer";
            default -> state.label();
        };
    }
}
