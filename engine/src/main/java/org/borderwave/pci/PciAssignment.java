package org.borderwave.pci;

import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.borderwave.station.FrequencyRange;
import org.borderwave.territory.Position;

/**
 * What an arrangement in force puts in place of the split, between its parties.
 *
 * @param range holds the centre frequencies concerned, ends included
 * @param area tested on a carrier's site
 * @param pcisByLicensee has an entry for each party, from 0 to 1007
 */
public record PciAssignment(FrequencyRange range, Predicate<Position> area, Map<Long, Set<Integer>> pcisByLicensee) {
    public PciAssignment {
        pcisByLicensee = pcisByLicensee.entrySet().stream()
                .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, party -> Set.copyOf(party.getValue())));
        if (pcisByLicensee.values().stream().flatMap(Set::stream).anyMatch(pci -> pci < 0 || pci >= PciSet.NR_PCIS)) {
            throw new IllegalArgumentException("An arrangement can assign only PCIs from 0 to 1007.");
        }
    }

    boolean concerns(long licenseeId, PciChannel channel) {
        return pcisByLicensee.containsKey(licenseeId)
                && range.lowMhz() <= channel.centreMhz()
                && channel.centreMhz() <= range.highMhz();
    }
}
