package org.borderwave.arrangement;

import jakarta.persistence.CascadeType;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OrderBy;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.borderwave.access.Party;
import org.borderwave.store.Identified;
import org.borderwave.store.Json;
import org.borderwave.territory.Country;

/** Terms and files that never change, and the signatures that they gather. Its arrangement's lock guards it. */
@Entity
public class ArrangementVersion extends Identified {
    @ManyToOne(optional = false, fetch = FetchType.LAZY)
    private Arrangement arrangement;

    private int number;
    private String terms;
    private String attachmentIds;

    @Enumerated(EnumType.STRING)
    private VersionState state = VersionState.OPEN;

    private boolean submitted;

    @OneToMany(mappedBy = "version", cascade = CascadeType.PERSIST)
    @OrderBy("id")
    private List<VersionSignature> signatures = new ArrayList<>();

    protected ArrangementVersion() {}

    ArrangementVersion(Arrangement arrangement, int number, Terms terms, List<Long> attachmentIds) {
        this.arrangement = arrangement;
        this.number = number;
        this.terms = Json.write(terms);
        this.attachmentIds = Json.write(attachmentIds);
    }

    void sign(Act act, Signer signer, String reason) {
        signatures.add(new VersionSignature(this, act, signer, reason));
    }

    void become(VersionState next) {
        state = next;
        submitted |= next == VersionState.SUBMITTED;
    }

    public boolean signed(Act act, Party party) {
        return signatures.stream()
                .anyMatch(it -> it.act() == act && it.signer().party().equals(party));
    }

    /** Whether both regulators approved it, whatever has happened since. */
    public boolean wasApproved() {
        return Stream.of(Country.values()).allMatch(country -> signed(Act.APPROVED, Party.regulatorOf(country)));
    }

    /** Regulators see only what all the parties have accepted. */
    public boolean visibleTo(Party viewer) {
        return viewer.isRegulator() ? submitted : arrangement.hasParty(viewer);
    }

    public Agreement agreement() {
        return new Agreement(arrangement.getId(), arrangement.reference(), arrangement.partyIds(), terms());
    }

    public Arrangement arrangement() {
        return arrangement;
    }

    public int number() {
        return number;
    }

    public Terms terms() {
        return Json.read(terms, Terms.class);
    }

    public List<Long> attachmentIds() {
        return Json.readList(attachmentIds, Long[].class);
    }

    public VersionState state() {
        return state;
    }

    /** Oldest first. */
    public List<VersionSignature> signatures() {
        return signatures.stream()
                .sorted(Comparator.comparing(it -> it.signer().stamp().at()))
                .toList();
    }
}
