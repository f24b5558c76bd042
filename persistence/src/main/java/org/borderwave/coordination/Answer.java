package org.borderwave.coordination;

import org.borderwave.hcm.HcmStatus;
import org.borderwave.problem.Faults;

/** An Annex 2A answer, with its conditions or its reason. */
public record Answer(HcmStatus status, String reason, SignOff by) {
    public Answer {
        var faults = new Faults();
        if (!status.isAnswer()) {
            faults.add("answer", "An answer is one of C, D, E, F, G, H and Z.");
        }
        reason = status.needsReason()
                ? faults.requiredText(
                        "reason",
                        reason,
                        CoordinationCase.MAX_TEXT,
                        "Give the reason or the conditions, for the licensee to act on.")
                : faults.optionalText("reason", reason, CoordinationCase.MAX_TEXT);
        faults.throwIfAny();
    }
}
