package org.borderwave.arrangement;

import org.borderwave.access.Party;
import org.borderwave.history.Stamp;

/** Who acts, for which organisation, and when. */
public record Signer(Party party, String organisation, Stamp stamp) {
    /** A regulator's officer signs by name. A licensee's staff are named only to their colleagues. */
    public String nameFor(Party viewer) {
        return party.isRegulator() || party.equals(viewer) ? stamp.actor() : organisation;
    }
}
