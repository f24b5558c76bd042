package org.borderwave.access;

import java.io.Serializable;
import org.borderwave.licence.Licensee;
import org.borderwave.problem.Forbidden;
import org.borderwave.problem.NotFound;
import org.borderwave.territory.Country;

/** A signed-in user and the one organisation they act for. */
public record Caller(String username, String displayName, Party party, String organisation) implements Serializable {
    public Country country() {
        return party.country();
    }

    public boolean regulator() {
        return party.isRegulator();
    }

    /** How the user is named in histories and signatures. */
    public String actor() {
        return displayName.equals(username) ? username : displayName + " (" + username + ")";
    }

    /** To anyone but the licensee and its regulator, its private records do not exist. */
    public void requireReaderOf(Licensee owner) {
        if (!party.isOrRegulates(owner)) {
            throw new NotFound();
        }
    }

    public void requireOwner(Licensee owner) {
        requireReaderOf(owner);
        if (!party.is(owner)) {
            throw new Forbidden("Only " + owner.name() + " can do this.");
        }
    }
}
