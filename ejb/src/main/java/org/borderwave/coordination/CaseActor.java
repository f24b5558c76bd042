package org.borderwave.coordination;

import java.time.Instant;
import java.time.LocalDate;
import org.borderwave.access.Caller;
import org.borderwave.access.Party;
import org.borderwave.history.Stamp;
import org.borderwave.text.Formats;
import org.jspecify.annotations.Nullable;

/**
 * Who takes a step in a case, and when.
 *
 * @param party null when a period running out takes it, or an edit of a cell
 * @param shared the stamp that the other regulator may see, which names no user of a licensee
 */
record CaseActor(@Nullable Party party, String organisation, Stamp stamp, Stamp shared) {

    static CaseActor of(Caller caller, Instant now) {
        var stamp = new Stamp(caller.actor(), now);
        return new CaseActor(
                caller.party(),
                caller.organisation(),
                stamp,
                caller.regulator() ? stamp : new Stamp(caller.organisation(), now));
    }

    static CaseActor portal(Instant at) {
        var stamp = new Stamp("Borderwave", at);
        return new CaseActor(null, stamp.actor(), stamp, stamp);
    }

    SignOff signature() {
        return SignOff.of(Manner.SIGNED, stamp);
    }

    Instant at() {
        return stamp.at();
    }

    LocalDate day() {
        return Formats.dayOf(stamp.at());
    }
}
