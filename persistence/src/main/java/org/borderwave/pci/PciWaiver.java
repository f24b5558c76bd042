package org.borderwave.pci;

import jakarta.persistence.Embeddable;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.LocalDate;
import java.util.Set;
import org.borderwave.store.Json;
import org.borderwave.territory.Country;

/**
 * An exception, proposed or granted. It covers only the findings that stood when it was proposed.
 *
 * @param findingKeys as JSON
 */
@Embeddable
public record PciWaiver(
        String findingKeys,
        LocalDate lastDay,
        @Enumerated(EnumType.STRING) Country proposer,
        String reason) {
    Set<String> keys() {
        return Set.copyOf(Json.readList(findingKeys, String[].class));
    }
}
