package org.borderwave.licence;

import java.io.Serializable;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A licence as it stands today.
 *
 * @param version 0 for anyone but the licensee and its regulator, since a declaration moves it
 * @param declaration null when none is waiting, and for anyone but those two
 */
public record LicenceFile(
        long id,
        long version,
        LicenseeView licensee,
        LicenceTerms terms,
        Phase phase,
        @Nullable TechnologyDeclaration declaration)
        implements Serializable {
    public enum Phase {
        FUTURE("Not yet in force"),
        IN_FORCE("In force"),
        ENDED("Ended"),
        CANCELLED("Cancelled");

        private final String label;

        Phase(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }

        public boolean live() {
            return this == FUTURE || this == IN_FORCE;
        }
    }

    static LicenceFile of(Licence licence, LocalDate today, boolean insider) {
        return new LicenceFile(
                licence.getId(),
                insider ? licence.version() : 0,
                LicenseeView.of(licence.licensee()),
                licence.terms(),
                phaseOf(licence, today),
                insider ? licence.declaration() : null);
    }

    private static Phase phaseOf(Licence licence, LocalDate today) {
        if (licence.cancelled()) {
            return Phase.CANCELLED;
        }
        if (today.isBefore(licence.validFrom())) {
            return Phase.FUTURE;
        }
        return today.isAfter(licence.validTo()) ? Phase.ENDED : Phase.IN_FORCE;
    }
}
