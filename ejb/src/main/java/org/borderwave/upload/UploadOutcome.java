package org.borderwave.upload;

import java.io.Serializable;
import java.util.List;

/**
 * What came of several files. A bad one does not hold back the others.
 *
 * @param taken the names under which the good files are now held
 * @param refusals for each bad file, its name and the cause
 */
public record UploadOutcome(List<String> taken, List<String> refusals) implements Serializable {
    public UploadOutcome {
        taken = List.copyOf(taken);
        refusals = List.copyOf(refusals);
    }
}
