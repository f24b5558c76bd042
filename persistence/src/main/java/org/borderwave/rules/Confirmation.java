package org.borderwave.rules;

import jakarta.persistence.Embeddable;
import java.io.Serializable;
import org.borderwave.territory.Country;

/** Which regulators have confirmed figures that the MoU itself does not give. */
@Embeddable
public record Confirmation(boolean ireland, boolean kingdom) implements Serializable {
    static final Confirmation NOBODY = new Confirmation(false, false);

    public boolean by(Country country) {
        return country == Country.IRELAND ? ireland : kingdom;
    }

    public boolean complete() {
        return ireland && kingdom;
    }

    Confirmation with(Country country) {
        return new Confirmation(ireland || country == Country.IRELAND, kingdom || country != Country.IRELAND);
    }
}
