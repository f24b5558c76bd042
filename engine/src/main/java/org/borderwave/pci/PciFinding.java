package org.borderwave.pci;

import java.io.Serializable;
import java.util.List;
import java.util.Set;
import org.borderwave.territory.Country;
import org.jspecify.annotations.Nullable;

/**
 * Something wrong with PCIs. It names rivals' cells, in its key too, so users get a {@link PciNotice} in its place.
 *
 * @param key at most 100 characters; the same for as long as the same cells have the same fault
 * @param pci null for a missing PCI and for advice
 * @param parties in order of id, except that a confusion starts with the cell whose neighbours share the PCI
 * @param preferred the side that holds the preference, where one alone does
 * @param byArrangement whether an arrangement took the place of the split in deciding that
 * @param roundedKm for a collision, a multiple of 5 that does not fix either site
 */
public record PciFinding(
        String key,
        Kind kind,
        PciChannel channel,
        @Nullable Integer pci,
        List<Party> parties,
        @Nullable Country preferred,
        boolean byArrangement,
        @Nullable Integer roundedKm)
        implements Serializable {

    /** Gravest first. */
    public enum Kind {
        COLLISION("Collision"),
        CONFUSION("Confusion"),
        NOT_PREFERENTIAL("Not preferential"),
        MISSING("No PCI"),
        MOD_3("Equal mod 3");

        private final String label;

        Kind(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }

        public boolean advice() {
            return this == MOD_3;
        }
    }

    /** A carrier that a finding involves. */
    public record Party(CarrierId carrier, long stationId, long licenseeId, Country country) implements Serializable {}

    public PciFinding {
        parties = List.copyOf(parties);
    }

    public boolean involvesAny(Set<Long> cellIds) {
        return parties.stream()
                .anyMatch(party -> cellIds.contains(party.carrier().cellId()));
    }
}
