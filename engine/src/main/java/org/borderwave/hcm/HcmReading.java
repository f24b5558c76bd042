package org.borderwave.hcm;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Collectors;
import org.borderwave.sheet.BadFileException;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of reading a file.
 *
 * @param file null if there is any error, so that no file can be applied in part
 * @param errors reading stops at the record that brings them to 1,000
 * @param warnings irregularities that leave the meaning clear; the first 1,000
 */
public record HcmReading(@Nullable HcmFile file, List<HcmFault> errors, List<HcmFault> warnings)
        implements Serializable {
    private static final int ERRORS_TOLD = 20;

    public HcmReading {
        errors = List.copyOf(errors);
        warnings = List.copyOf(warnings);
    }

    /** The file, or else an exception whose message gives the first errors. */
    public HcmFile orThrow() throws BadFileException {
        if (file == null) {
            throw refusal(errors);
        }
        return file;
    }

    /** An exception whose message has a line for each of the first errors. */
    public static BadFileException refusal(List<HcmFault> errors) {
        return new BadFileException("The Annex 2A file has errors, so none of it was used.\n"
                + errors.stream().limit(ERRORS_TOLD).map(HcmFault::sentence).collect(Collectors.joining("\n"))
                + (errors.size() > ERRORS_TOLD ? "\nThere are more errors after these." : ""));
    }
}
