package org.borderwave.licence;

import java.io.Serializable;
import org.borderwave.territory.Country;

public record LicenseeView(long id, String name, Country country) implements Serializable {
    public static LicenseeView of(Licensee licensee) {
        return new LicenseeView(licensee.getId(), licensee.name(), licensee.country());
    }
}
