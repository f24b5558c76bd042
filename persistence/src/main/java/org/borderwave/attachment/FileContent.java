package org.borderwave.attachment;

import java.io.Serializable;
import java.text.Normalizer;
import java.util.Set;
import java.util.stream.Collectors;
import org.borderwave.problem.Rejected;

/** A file on its way in or out. Its name is made safe for a header and for any file system. */
@SuppressWarnings("ArrayRecordComponent") // Up to 20 MB, which is passed along and never compared.
public record FileContent(String name, byte[] bytes) implements Serializable {
    public static final int MAX_BYTES = 20 * 1024 * 1024;

    /** The field under which a file is rejected. */
    public static final String FIELD = "file";

    private static final int LONGEST_NAME = 120;

    public FileContent {
        name = safe(name);
    }

    public static void requireSize(long sizeBytes) {
        if (sizeBytes == 0) {
            throw new Rejected(FIELD, "This file is empty. Choose another.");
        }
        if (sizeBytes > MAX_BYTES) {
            throw new Rejected(FIELD, "A file can be at most 20 MB. Make this one smaller, or split it.");
        }
    }

    /** The first of the allowed types that the content fits. */
    FileType typeAmong(Set<FileType> allowed) {
        requireSize(bytes.length);
        return allowed.stream()
                .sorted()
                .filter(type -> type.fits(name, bytes))
                .findFirst()
                .orElseThrow(() -> new Rejected(
                        FIELD,
                        "“" + name + "” is not a complete "
                                + allowed.stream().sorted().map(FileType::label).collect(Collectors.joining(" or "))
                                + " file. Save it again in that format."));
    }

    private static String safe(String given) {
        String last = given.substring(Math.max(given.lastIndexOf('/'), given.lastIndexOf('\\')) + 1);
        String clean = Normalizer.normalize(last, Normalizer.Form.NFC)
                .replaceAll("[^\\p{L}\\p{N} ._()&+,-]", "_")
                .replaceAll("^[. ]+", "")
                .strip();
        if (clean.codePointCount(0, clean.length()) > LONGEST_NAME) {
            // The end is kept, since it holds the type.
            clean = clean.substring(0, clean.offsetByCodePoints(0, LONGEST_NAME - 20))
                    + clean.substring(clean.offsetByCodePoints(clean.length(), -20));
        }
        return clean.isEmpty() ? "file" : clean;
    }
}
