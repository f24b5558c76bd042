package org.borderwave.analysis;

import java.io.Serializable;
import java.text.Normalizer;

/** A PDF, and a name to save it under that is safe in a header. */
public final class ReportFile implements Serializable {
    private static final long serialVersionUID = 1;

    private final String name;
    private final byte[] content;

    ReportFile(String title, byte[] content) {
        String plain = Normalizer.normalize(title, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
        this.name = plain.replaceAll("[^A-Za-z0-9]+", "-") + ".pdf";
        this.content = content;
    }

    public String name() {
        return name;
    }

    public byte[] content() {
        return content;
    }
}
