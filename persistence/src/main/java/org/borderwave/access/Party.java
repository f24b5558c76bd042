package org.borderwave.access;

import java.io.Serializable;
import org.borderwave.licence.Licensee;
import org.borderwave.territory.Country;
import org.jspecify.annotations.Nullable;

/**
 * An organisation that uses the portal: a licensee, or the regulator of a country.
 *
 * @param licenseeId null for the regulator
 */
public record Party(Country country, @Nullable Long licenseeId) implements Serializable {
    public static Party regulatorOf(Country country) {
        return new Party(country, null);
    }

    public static Party of(Licensee licensee) {
        return new Party(licensee.country(), licensee.getId());
    }

    public boolean isRegulator() {
        return licenseeId == null;
    }

    public boolean is(Licensee licensee) {
        return licenseeId != null && licenseeId == licensee.getId();
    }

    public boolean regulates(Licensee licensee) {
        return isRegulator() && country == licensee.country();
    }

    /** Whether this party may read the licensee's private records. */
    public boolean isOrRegulates(Licensee licensee) {
        return is(licensee) || regulates(licensee);
    }
}
