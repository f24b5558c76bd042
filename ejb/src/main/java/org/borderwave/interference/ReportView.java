package org.borderwave.interference;

import java.io.Serializable;
import java.time.Instant;
import java.util.List;
import org.borderwave.access.Party;
import org.borderwave.attachment.AttachmentView;
import org.borderwave.discussion.CommentView;
import org.borderwave.territory.Country;
import org.jspecify.annotations.Nullable;

/**
 * A report and all that was exchanged, as one organisation sees it.
 *
 * @param advisers the countries whose regulators have yet to give advice that was asked for
 * @param resolutionSide the country of the party that proposed the resolution; null when there is none
 */
public record ReportView(
        ReportRow row,
        Party viewer,
        List<RecordedMeasurement> measurements,
        List<AttachmentView> files,
        List<CommentView> comments,
        List<CommentView> advice,
        List<Country> advisers,
        String resolution,
        String resolutionBy,
        @Nullable Country resolutionSide,
        List<Step> timeline)
        implements Serializable {
    /** A line of the history. It names the organisation, and keeps the person from its rivals. */
    public record Step(Instant at, String description) implements Serializable {}

    public boolean open() {
        return row.state() == ReportState.OPEN;
    }

    public boolean reporter() {
        return !viewer.isRegulator() && viewer.country() == row.reporter().country();
    }

    public boolean addressee() {
        return !viewer.isRegulator() && !reporter();
    }

    public boolean mayWrite() {
        return open() && !viewer.isRegulator();
    }

    public boolean mayAgree() {
        return mayWrite() && resolutionSide == viewer.country().neighbour();
    }

    public boolean mayAdvise() {
        return viewer.isRegulator() && advisers.contains(viewer.country());
    }
}
