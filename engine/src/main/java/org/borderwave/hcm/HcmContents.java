package org.borderwave.hcm;

import java.util.Arrays;
import java.util.Optional;

/** The kind of a file, as its header codes it. */
public enum HcmContents {
    REQUEST("N", "New entries"),
    MODIFICATION("M", "Modifications"),
    ANSWER("A", "Answers"),
    DELETION("D", "Deletions"),
    REGISTER("O", "Whole register");

    private final String code;
    private final String label;

    HcmContents(String code, String label) {
        this.code = code;
        this.label = label;
    }

    static Optional<HcmContents> of(String code) {
        return Arrays.stream(values())
                .filter(contents -> contents.code.equalsIgnoreCase(code))
                .findFirst();
    }

    public String code() {
        return code;
    }

    public String label() {
        return label;
    }
}
