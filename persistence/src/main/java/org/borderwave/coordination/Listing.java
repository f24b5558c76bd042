package org.borderwave.coordination;

import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import org.borderwave.history.Stamp;
import org.borderwave.station.RegisteredCell;
import org.borderwave.store.Versioned;
import org.jspecify.annotations.Nullable;

/** An entry in the list of MoU paragraph 6. A change to the cell voids it, and it stays on record. */
@Entity
public class Listing extends Versioned {
    @ManyToOne(optional = false, fetch = FetchType.LAZY)
    @JoinColumn(name = "case_id")
    private CoordinationCase agreedCase;

    @ManyToOne(optional = false, fetch = FetchType.LAZY)
    private RegisteredCell cell;

    @Embedded
    private Stamp comreg;

    @Embedded
    private Stamp ofcom;

    private @Nullable Instant voidedAt;
    private String voidReason = "";

    protected Listing() {}

    Listing(CoordinationCase agreedCase, Stamp comreg, Stamp ofcom) {
        this.agreedCase = agreedCase;
        this.cell = agreedCase.cell();
        this.comreg = comreg;
        this.ofcom = ofcom;
    }

    /** Every licensee can read the reason, so it must not hold the new values. */
    public void makeVoid(String reason, Instant now) {
        voidReason = reason;
        voidedAt = now;
    }

    public CoordinationCase agreedCase() {
        return agreedCase;
    }

    public RegisteredCell cell() {
        return cell;
    }

    public Stamp comreg() {
        return comreg;
    }

    public Stamp ofcom() {
        return ofcom;
    }

    public Instant agreedAt() {
        return comreg.at().isAfter(ofcom.at()) ? comreg.at() : ofcom.at();
    }

    public @Nullable Instant voidedAt() {
        return voidedAt;
    }

    public String voidReason() {
        return voidReason;
    }
}
