package org.borderwave.coordination;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.borderwave.hcm.HcmFile;
import org.borderwave.hcm.HcmRecord;
import org.borderwave.territory.Country;
import org.jspecify.annotations.Nullable;

/** Finds the cells that a file's 13X references stand for, and locks their cases. */
@ApplicationScoped
class KnownCells {
    @Inject
    private ExchangeRepository files;

    @Inject
    private CaseRepository cases;

    @Inject
    private ListingRepository listings;

    /** A cell's latest request, with its entry if that is in force. */
    record Known(CaseItem item, @Nullable Listing entry) {}

    /** By {@link ExchangeRepository#key}. */
    record Index(Map<String, Known> byKey) {
        Optional<Known> of(HcmRecord record) {
            return record.reference().map(ExchangeRepository::key).map(byKey::get);
        }
    }

    Index lock(HcmFile file, Country requesting) {
        Map<String, ExchangeRepository.Use> uses = files.referencesOf(requesting);
        uses.keySet()
                .retainAll(file.records().stream()
                        .flatMap(record -> record.reference().stream())
                        .map(ExchangeRepository::key)
                        .collect(Collectors.toSet()));
        Set<Long> caseIds =
                uses.values().stream().map(ExchangeRepository.Use::caseId).collect(Collectors.toSet());
        cases.lockAll(caseIds);
        Map<Long, Listing> entries = listings.inForceInCases(caseIds);
        Map<Long, CaseItem> items = new HashMap<>();
        cases.itemsOf(caseIds).forEach(item -> items.put(item.getId(), item));
        Map<String, Known> known = new HashMap<>();
        uses.forEach((key, use) ->
                known.put(key, new Known(Objects.requireNonNull(items.get(use.itemId())), entries.get(use.itemId()))));
        return new Index(known);
    }
}
