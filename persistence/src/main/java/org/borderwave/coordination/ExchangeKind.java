package org.borderwave.coordination;

import org.borderwave.hcm.HcmContents;

/** What an Annex 2A file between the regulators is for. */
public enum ExchangeKind {
    REQUEST("Request", HcmContents.REQUEST),
    ANSWER("Answer", HcmContents.ANSWER),
    USE("Notice of use", HcmContents.REQUEST),
    DELETION("Withdrawal or deletion", HcmContents.DELETION),
    REGISTER("Register", HcmContents.REGISTER);

    private final String label;
    private final HcmContents contents;

    ExchangeKind(String label, HcmContents contents) {
        this.label = label;
        this.contents = contents;
    }

    public String label() {
        return label;
    }

    public HcmContents contents() {
        return contents;
    }
}
