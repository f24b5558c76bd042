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
import org.borderwave.problem.Conflict;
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

    public void accept(Signer signer) {
        requireUnsigned(VersionState.OPEN, Act.ACCEPTED, signer);
        sign(Act.ACCEPTED, signer, "");
        if (arrangement.parties().stream().allMatch(party -> signed(Act.ACCEPTED, Party.of(party)))) {
            become(VersionState.SUBMITTED);
        }
    }

    public void withdraw(String reason, Signer signer) {
        require(state.pending());
        sign(Act.WITHDREW, signer, reason);
        become(VersionState.WITHDRAWN);
    }

    public void approve(Signer signer) {
        decide(Act.APPROVED, "", signer);
        if (wasApproved()) {
            become(VersionState.APPROVED);
        }
    }

    public void sendBack(String reason, Signer signer) {
        decide(Act.RETURNED, reason, signer);
        become(VersionState.RETURNED);
    }

    public void refuse(String reason, Signer signer) {
        decide(Act.REFUSED, reason, signer);
        become(VersionState.REFUSED);
    }

    void withdrawApproval(String reason, Signer signer) {
        require(mayWithdrawApproval(signer.party()));
        sign(Act.WITHDREW_APPROVAL, signer, reason);
        become(state == VersionState.SUBMITTED ? VersionState.RETURNED : VersionState.APPROVAL_WITHDRAWN);
    }

    public boolean mayWithdrawApproval(Party party) {
        return signed(Act.APPROVED, party) && (state == VersionState.SUBMITTED || state == VersionState.APPROVED);
    }

    private void decide(Act act, String reason, Signer signer) {
        requireUnsigned(VersionState.SUBMITTED, Act.APPROVED, signer);
        sign(act, signer, reason);
    }

    private void requireUnsigned(VersionState expected, Act act, Signer signer) {
        require(state == expected);
        if (signed(act, signer.party())) {
            throw new Conflict(signer.organisation() + " has already signed version " + number + ".");
        }
    }

    private void require(boolean allowed) {
        if (!allowed) {
            throw new Conflict("Nothing was changed: version " + number + " is “" + state.label() + "”.");
        }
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
