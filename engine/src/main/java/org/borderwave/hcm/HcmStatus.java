package org.borderwave.hcm;

import java.util.Arrays;
import java.util.Optional;

/** The codes of field 13Y. */
public enum HcmStatus {
    A("For information", "Neither coordination nor protection is sought."),
    B("Agreement requested", "The other administration is asked to agree."),
    C("Agreed", "Agreed without conditions."),
    D("Provisionally agreed", "Agreed for now, until tests in operation show that the stations can coexist."),
    E("Agreed if it does not interfere", "The agreement can be revoked if harm to established stations is proved."),
    F("Agreed if primary services are protected", "Agreed on terms like those of Radio Regulations 4.4."),
    G("Agreed without protection", "The applicant accepts any interference from established stations."),
    H(
            "Agreed if it does not interfere, and without protection",
            "The station must not harm established stations, and accepts any interference from them."),
    M("Modified request", "A changed request, following an answer of E, G, H or Z."),
    P("Under an arrangement", "In use under an operators' arrangement, or on preferential frequencies or codes."),
    R("Deleted", "The coordinated station is taken off the register."),
    W("Withdrawn", "The request is withdrawn."),
    Z("Refused", "The request is refused.");

    private final String label;
    private final String meaning;

    HcmStatus(String label, String meaning) {
        this.label = label;
        this.meaning = meaning;
    }

    public static Optional<HcmStatus> of(String code) {
        return Arrays.stream(values())
                .filter(status -> status.name().equalsIgnoreCase(code))
                .findFirst();
    }

    public String label() {
        return label;
    }

    /** One sentence. */
    public String meaning() {
        return meaning;
    }

    public boolean isAnswer() {
        return isAgreement() || this == Z;
    }

    public boolean isAgreement() {
        return this == C || this == D || isConditional();
    }

    public boolean isConditional() {
        return this == E || this == F || this == G || this == H;
    }

    public boolean needsReason() {
        return isConditional() || this == Z;
    }
}
