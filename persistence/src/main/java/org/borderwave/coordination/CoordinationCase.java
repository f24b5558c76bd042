package org.borderwave.coordination;

import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import java.util.Locale;
import java.util.Objects;
import org.borderwave.access.Party;
import org.borderwave.assessment.StoredAssessment;
import org.borderwave.history.Stamp;
import org.borderwave.licence.Licensee;
import org.borderwave.problem.Conflict;
import org.borderwave.problem.Faults;
import org.borderwave.station.CellRevision;
import org.borderwave.station.RegisteredCell;
import org.borderwave.store.Versioned;
import org.borderwave.territory.Country;
import org.jspecify.annotations.Nullable;

/**
 * A request to coordinate one revision of a cell (MoU 7). The licensee submits it to its own regulator (7.2), who
 * returns it or signs and sends it; the other regulator then agrees or refuses.
 */
@Entity
public class CoordinationCase extends Versioned {
    private static final int MAX_TEXT = 2000;

    private String reference;

    @ManyToOne(optional = false, fetch = FetchType.LAZY)
    private RegisteredCell cell;

    @ManyToOne(optional = false, fetch = FetchType.LAZY)
    private StoredAssessment assessment;

    @Enumerated(EnumType.STRING)
    private CaseState state = CaseState.SUBMITTED;

    private String note;
    private String reason = "";

    @Embedded
    private Stamp requested;

    @Embedded
    private @Nullable Stamp sent;

    @Embedded
    private @Nullable Stamp closed;

    protected CoordinationCase() {}

    public CoordinationCase(
            String reference, RegisteredCell cell, StoredAssessment assessment, String note, Stamp requested) {
        var faults = new Faults();
        this.note = faults.optionalText("note", note, MAX_TEXT);
        faults.throwIfAny();
        this.reference = reference;
        this.cell = cell;
        this.assessment = assessment;
        this.requested = requested;
    }

    public void send(Stamp stamp) {
        require(state == CaseState.SUBMITTED);
        state = CaseState.SENT;
        sent = stamp;
    }

    public void sendBack(String why, Stamp stamp) {
        require(state == CaseState.SUBMITTED);
        close(CaseState.RETURNED, requiredReason(why), stamp);
    }

    public Listing agree(Stamp stamp) {
        require(state == CaseState.SENT);
        close(CaseState.AGREED, "", stamp);
        Stamp home = Objects.requireNonNull(sent);
        return country() == Country.IRELAND ? new Listing(this, home, stamp) : new Listing(this, stamp, home);
    }

    public void refuse(String why, Stamp stamp) {
        require(state == CaseState.SENT);
        close(CaseState.REFUSED, requiredReason(why), stamp);
    }

    public void withdraw(Stamp stamp) {
        require(state.open());
        close(CaseState.WITHDRAWN, "", stamp);
    }

    public void lapse(String why, Stamp stamp) {
        require(state.open());
        close(CaseState.LAPSED, why, stamp);
    }

    private void close(CaseState outcome, String why, Stamp stamp) {
        state = outcome;
        reason = why;
        closed = stamp;
    }

    private void require(boolean allowed) {
        if (!allowed) {
            throw new Conflict("Nothing was changed: case " + reference + " has moved on, and is now “"
                    + state.label().toLowerCase(Locale.ROOT) + "”. Reload the page to see it.");
        }
    }

    private static String requiredReason(String why) {
        var faults = new Faults();
        String trimmed = faults.requiredText("reason", why, MAX_TEXT, "Give the reason, for the licensee to act on.");
        faults.throwIfAny();
        return trimmed;
    }

    /** The other regulator learns of a case only when it is sent. */
    public boolean visibleTo(Party party) {
        return party.isOrRegulates(licensee()) || (party.isRegulator() && sent != null);
    }

    public String reference() {
        return reference;
    }

    public RegisteredCell cell() {
        return cell;
    }

    public Licensee licensee() {
        return cell.licensee();
    }

    /** The requesting side. */
    public Country country() {
        return licensee().country();
    }

    public StoredAssessment assessment() {
        return assessment;
    }

    public CellRevision revision() {
        return assessment.revision();
    }

    public CaseState state() {
        return state;
    }

    public String note() {
        return note;
    }

    /** Why it was returned, was refused or lapsed. */
    public String reason() {
        return reason;
    }

    public Stamp requested() {
        return requested;
    }

    public @Nullable Stamp sent() {
        return sent;
    }

    public @Nullable Stamp closed() {
        return closed;
    }
}
