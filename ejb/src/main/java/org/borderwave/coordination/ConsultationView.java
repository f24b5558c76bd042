package org.borderwave.coordination;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.List;
import org.borderwave.assessment.AssessmentView;
import org.borderwave.discussion.CommentView;
import org.borderwave.station.Carrier;
import org.jspecify.annotations.Nullable;

/**
 * What a consulted licensee is shown of a case: only the cells that overlap its spectrum.
 *
 * @param caseId null for the licensee
 * @param shown null when no cell overlaps its spectrum any more
 */
public record ConsultationView(
        long id,
        @Nullable Long caseId,
        String reference,
        String applicant,
        String consulted,
        LocalDate replyBy,
        boolean open,
        List<Line> cells,
        @Nullable AssessmentView shown,
        List<CommentView> comments)
        implements Serializable {

    /** One cell. */
    public record Line(
            long id,
            String title,
            List<Carrier> carriers,
            @Nullable Double marginDb,
            boolean provisional) implements Serializable {

        static Line of(CaseItem item) {
            return new Line(
                    item.getId(), item.title(), item.parameters().carriers(), item.marginDb(), item.provisional());
        }
    }
}
