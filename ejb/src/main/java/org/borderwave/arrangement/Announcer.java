package org.borderwave.arrangement;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.borderwave.access.Party;
import org.borderwave.history.Happening;
import org.borderwave.history.Journal;
import org.borderwave.history.Journalled;
import org.borderwave.history.Stamp;
import org.borderwave.licence.Licensee;
import org.borderwave.notice.Notices;
import org.borderwave.territory.Country;
import org.jspecify.annotations.Nullable;

/** Writes an arrangement's history and notices. Each organisation has its own history, of what it was told. */
@ApplicationScoped
public class Announcer {
    private static final String PORTAL = "Borderwave";

    @Inject
    private Journal journal;

    @Inject
    private Notices notices;

    @Inject
    private Clock clock;

    /** Tells those who can see the version, such as "Ofcom approved version 2 of ARR-0007." */
    void deed(ArrangementVersion version, Signer signer, String verb, String more) {
        Arrangement arrangement = version.arrangement();
        String message = signer.organisation() + " " + verb + " version " + version.number() + " of "
                + arrangement.reference() + ", “" + arrangement.title() + "”." + more;
        tell(arrangement, audience(arrangement).filter(version::visibleTo), signer, message);
    }

    /** Tells all who can see the arrangement. */
    void toAll(Arrangement arrangement, @Nullable Signer signer, String message) {
        tell(
                arrangement,
                audience(arrangement)
                        .filter(party -> !arrangement.versionsFor(party).isEmpty()),
                signer,
                message);
    }

    void toParties(Arrangement arrangement, Signer signer, String message) {
        tell(arrangement, arrangement.parties().stream().map(Party::of), signer, message);
    }

    void toRegulators(Arrangement arrangement, @Nullable Signer signer, String message) {
        tell(arrangement, regulators(), signer, message);
    }

    void toOwner(Arrangement arrangement, Licensee owner, String message) {
        tell(arrangement, Stream.of(Party.of(owner)), null, message);
    }

    List<Happening> history(Arrangement arrangement, Party viewer) {
        return journal.of(historyOf(arrangement, viewer));
    }

    private void tell(Arrangement arrangement, Stream<Party> audience, @Nullable Signer signer, String message) {
        Instant now = clock.instant();
        for (Party party : audience.toList()) {
            journal.record(
                    historyOf(arrangement, party),
                    new Stamp(signer == null ? PORTAL : signer.nameFor(party), now),
                    message);
            if (signer == null || !signer.party().equals(party)) {
                notices.send(party, message, ArrangementLinks.to(arrangement.getId()));
            }
        }
    }

    private static Journalled historyOf(Arrangement arrangement, Party party) {
        return () -> arrangement.key()
                + (party.isRegulator() ? "/regulator/" + party.country() : "/licensee/" + party.licenseeId());
    }

    private static Stream<Party> audience(Arrangement arrangement) {
        return Stream.concat(arrangement.parties().stream().map(Party::of), regulators());
    }

    private static Stream<Party> regulators() {
        return Stream.of(Country.values()).map(Party::regulatorOf);
    }
}
