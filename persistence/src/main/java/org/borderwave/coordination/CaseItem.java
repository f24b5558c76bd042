package org.borderwave.coordination;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.borderwave.assessment.Assessment;
import org.borderwave.assessment.StoredAssessment;
import org.borderwave.hcm.HcmEntry;
import org.borderwave.hcm.HcmRecord;
import org.borderwave.hcm.HcmReference;
import org.borderwave.hcm.HcmStatus;
import org.borderwave.problem.Conflict;
import org.borderwave.station.Cell;
import org.borderwave.station.CellRevision;
import org.borderwave.station.RegisteredCell;
import org.borderwave.store.Identified;
import org.borderwave.store.Json;
import org.borderwave.territory.Position;
import org.borderwave.text.Formats;
import org.jspecify.annotations.Nullable;

/** One cell of a case, with its parameters as requested, and what came of it. The case's lock guards it. */
@Entity
public class CaseItem extends Identified {
    private static final Set<HcmStatus> MODIFIABLE = Set.of(HcmStatus.E, HcmStatus.G, HcmStatus.H, HcmStatus.Z);

    @ManyToOne(optional = false, fetch = FetchType.LAZY)
    @JoinColumn(name = "case_id")
    private CoordinationCase parent;

    // A registered cell has these three; one received by file has the next two.
    @ManyToOne(fetch = FetchType.LAZY)
    private @Nullable RegisteredCell cell;

    @ManyToOne(fetch = FetchType.LAZY)
    private @Nullable CellRevision revision;

    @ManyToOne(fetch = FetchType.LAZY)
    private @Nullable StoredAssessment assessment;

    private @Nullable String receivedCell;
    private @Nullable String receivedResult;

    @ManyToOne(fetch = FetchType.LAZY)
    private @Nullable CaseItem earlier;

    private String title;
    private double latitudeDeg;
    private double longitudeDeg;

    @Column(name = "ground_m")
    private @Nullable Double groundM;

    private @Nullable Double marginDb;
    private boolean provisional;

    // The Annex 2A records that were sent and the notes on writing them, one to a line.
    private String records = "";
    private String notes = "";

    @Enumerated(EnumType.STRING)
    private @Nullable CaseState outcome;

    @Enumerated(EnumType.STRING)
    private @Nullable HcmStatus answer;

    @Enumerated(EnumType.STRING)
    private @Nullable Manner manner;

    private String reason = "";
    private @Nullable Instant decidedAt;

    protected CaseItem() {}

    private CaseItem(CoordinationCase parent, Cell parameters, @Nullable CaseItem earlier) {
        this.parent = parent;
        this.earlier = earlier;
        title = parameters.site().name() + ", sector " + parameters.sector();
        latitudeDeg = parameters.site().position().latitudeDeg();
        longitudeDeg = parameters.site().position().longitudeDeg();
        groundM = parameters.site().groundM();
    }

    /** The cell must have been assessed. */
    public static CaseItem of(CoordinationCase parent, RegisteredCell cell, @Nullable CaseItem earlier) {
        StoredAssessment assessment = Objects.requireNonNull(cell.assessment());
        var item = new CaseItem(parent, cell.parameters(), earlier);
        item.cell = cell;
        item.revision = cell.revision();
        item.assessment = assessment;
        item.groundM = assessment.siteGroundM();
        item.marginDb = assessment.marginDb();
        item.provisional = assessment.provisional();
        return item;
    }

    public static CaseItem received(
            CoordinationCase parent, Cell parameters, Assessment result, @Nullable CaseItem earlier) {
        var item = new CaseItem(parent, parameters, earlier);
        item.receivedCell = Json.write(ReceivedCell.of(parameters));
        item.receivedResult = Json.write(result);
        item.marginDb = result.verdict().marginDb();
        item.provisional = result.verdict().provisional();
        return item;
    }

    /** Such as "Lifford, sector 2" or "Lifford, sector 2 and 4 more cells". */
    public static String describe(List<CaseItem> items) {
        String first = items.get(0).title();
        return items.size() == 1 ? first : first + " and " + Formats.count(items.size() - 1, "more cell");
    }

    public void sentAs(HcmEntry entry) {
        records = entry.records().stream().map(HcmRecord::line).collect(Collectors.joining("\n"));
        notes = String.join("\n", entry.notes());
    }

    public void answer(Answer given) {
        requireOpen();
        take(given);
    }

    /** Replaces a provisional agreement. */
    public void answerFinally(Answer given) {
        if (answer != HcmStatus.D) {
            throw new Conflict("Nothing was changed: " + title + " is not provisionally agreed. Reload the page.");
        }
        take(given);
    }

    private void take(Answer given) {
        answer = given.status();
        manner = given.by().manner();
        reason = given.reason();
        decidedAt = given.by().at();
        outcome = answer == HcmStatus.Z
                ? CaseState.REFUSED
                : manner == Manner.DEEMED ? CaseState.DEEMED : CaseState.AGREED;
    }

    /** Ends it without an answer: returned, withdrawn or lapsed. */
    public void drop(CaseState how, String why, Instant now) {
        requireOpen();
        outcome = how;
        reason = why;
        decidedAt = now;
    }

    private void requireOpen() {
        if (outcome != null) {
            throw new Conflict("Nothing was changed: the request for " + title + " is now “"
                    + outcome.label().toLowerCase(Locale.ROOT) + "”. Reload the page to see it.");
        }
    }

    public boolean open() {
        return outcome == null;
    }

    /** Its outcome or, until it has one, the state of its case. */
    public CaseState state() {
        return outcome == null ? parent.state() : outcome;
    }

    public boolean wasSent() {
        return !records.isEmpty();
    }

    /** Whether it is a modified request (M), which follows an answer of E, G, H or Z. */
    public boolean modified() {
        HcmStatus before = earlier == null ? null : earlier.answer();
        return before != null && MODIFIABLE.contains(before);
    }

    /** The records as they were sent. */
    public HcmEntry entry() {
        return new HcmEntry(
                records.lines().map(HcmRecord::new).toList(), notes.lines().toList());
    }

    /** Field 13X of its first record, once it is sent. */
    public HcmReference hcmReference() {
        return new HcmRecord(records.substring(0, HcmRecord.LENGTH)).reference().orElseThrow();
    }

    public Cell parameters() {
        return receivedCell == null
                ? revision().parameters()
                : Json.read(receivedCell, ReceivedCell.class).cell();
    }

    public Assessment result() {
        return assessment != null
                ? assessment.result()
                : Json.read(Objects.requireNonNull(receivedResult), Assessment.class);
    }

    /** Only for a registered cell. */
    public CellRevision revision() {
        return Objects.requireNonNull(revision);
    }

    /** That of its case. */
    public String reference() {
        return parent.reference();
    }

    public Position position() {
        return new Position(latitudeDeg, longitudeDeg);
    }

    /** The last request for the same cell that had been answered when this one was made. */
    public @Nullable CaseItem earlier() {
        return earlier;
    }

    /** The conditions, or why it was returned, was refused or lapsed. */
    public String reason() {
        return reason;
    }

    public CoordinationCase parent() {
        return parent;
    }

    public @Nullable RegisteredCell cell() {
        return cell;
    }

    public @Nullable StoredAssessment assessment() {
        return assessment;
    }

    public String title() {
        return title;
    }

    public @Nullable Double groundM() {
        return groundM;
    }

    public @Nullable Double marginDb() {
        return marginDb;
    }

    public boolean provisional() {
        return provisional;
    }

    public @Nullable HcmStatus answer() {
        return answer;
    }

    public @Nullable Manner manner() {
        return manner;
    }

    public @Nullable Instant decidedAt() {
        return decidedAt;
    }
}
