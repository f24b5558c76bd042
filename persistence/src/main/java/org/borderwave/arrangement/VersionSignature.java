package org.borderwave.arrangement;

import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import org.borderwave.access.Party;
import org.borderwave.history.Stamp;
import org.borderwave.store.Identified;
import org.borderwave.territory.Country;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** One act on one version. It counts for no other version. */
@Entity
@Immutable
public class VersionSignature extends Identified {
    @SuppressWarnings("UnusedVariable") // The version's list is mapped by it.
    @ManyToOne(optional = false, fetch = FetchType.LAZY)
    private ArrangementVersion version;

    @Enumerated(EnumType.STRING)
    private Act act;

    @Enumerated(EnumType.STRING)
    private Country country;

    private @Nullable Long licenseeId;
    private String organisation;

    @Embedded
    private Stamp made;

    private String reason;

    protected VersionSignature() {}

    VersionSignature(ArrangementVersion version, Act act, Signer signer, String reason) {
        this.version = version;
        this.act = act;
        this.country = signer.party().country();
        this.licenseeId = signer.party().licenseeId();
        this.organisation = signer.organisation();
        this.made = signer.stamp();
        this.reason = reason;
    }

    public Act act() {
        return act;
    }

    public Signer signer() {
        return new Signer(new Party(country, licenseeId), organisation, made);
    }

    public String reason() {
        return reason;
    }
}
