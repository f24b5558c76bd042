package org.borderwave.hcm;

import java.io.Serializable;
import java.util.List;

/**
 * A file of answers, matched to the records that were sent. Cells that the file does not mention stay unanswered.
 *
 * @param answers one for each cell answered; none if there is any error
 */
public record HcmAnswers(List<HcmAnswer> answers, List<HcmFault> errors, List<HcmFault> warnings)
        implements Serializable {
    public HcmAnswers {
        answers = List.copyOf(answers);
        errors = List.copyOf(errors);
        warnings = List.copyOf(warnings);
    }

    /** Any reference that is not among those sent is an error, as is any change to a station's parameters. */
    public static HcmAnswers match(HcmFile file, List<HcmRecord> sent) {
        return new AnswerMatching(sent).match(file);
    }
}
