package org.borderwave.upload;

import java.io.Serializable;
import java.text.Normalizer;
import java.util.List;
import org.borderwave.problem.Rejected;

/** A file as a user sent it. */
public final class Upload implements Serializable {
    public static final int MOST_AT_ONCE = 200;
    private static final long serialVersionUID = 1;

    private final String name;
    private final byte[] content;

    /** Some browsers send a whole path, and macOS sends a fada apart from its letter. */
    public Upload(String name, byte[] content) {
        this.name = Normalizer.normalize(name.replaceFirst("(?s).*[/\\\\]", ""), Normalizer.Form.NFC)
                .replaceAll("\\p{Cc}", " ")
                .strip();
        this.content = content;
    }

    public static void requireSensibleCount(List<Upload> files) {
        if (files.isEmpty() || files.size() > MOST_AT_ONCE) {
            throw new Rejected("files", "Choose from 1 to " + MOST_AT_ONCE + " files.");
        }
    }

    public String name() {
        return name;
    }

    public byte[] content() {
        return content;
    }
}
