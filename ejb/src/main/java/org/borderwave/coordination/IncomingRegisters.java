package org.borderwave.coordination;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.borderwave.hcm.HcmField;
import org.borderwave.hcm.HcmFile;
import org.borderwave.hcm.HcmRecord;
import org.borderwave.hcm.HcmStatus;
import org.borderwave.text.Formats;

/**
 * The other regulator's register, or a notice of use, which is part of one. It is compared with the paragraph 6 list
 * and gives dates of use, but never lists or deletes a station.
 */
@ApplicationScoped
class IncomingRegisters {
    @Inject
    private KnownCells knownCells;

    @Inject
    private ListingRepository listings;

    @Inject
    private Decisions decisions;

    /** Cells that one notice can cover. */
    private record Batch(CoordinationCase found, LocalDate day) {}

    void plan(HcmFile file, boolean whole, Reception reception) {
        KnownCells.Index index = knownCells.lock(file, reception.sender());
        Map<Batch, List<Listing>> inUse = new LinkedHashMap<>();
        Set<Long> mentioned = new HashSet<>();
        Set<Long> matching = new HashSet<>();
        for (int i = 0; i < file.records().size(); i++) {
            HcmRecord record = file.records().get(i);
            Listing entry = index.of(record).map(KnownCells.Known::entry).orElse(null);
            if (entry == null) {
                if (record.status().filter(HcmStatus::isAgreement).isPresent()) {
                    reception.warn(
                            Reception.at(i + 1, record, HcmField.NAME, "It is given as agreed, but is not listed."));
                }
                continue;
            }
            mentioned.add(entry.getId());
            List<HcmField> differing = differences(record, entry);
            differing.stream().map(atField(i + 1, record)).forEach(reception::warn);
            LocalDate day = record.date(HcmField.IN_USE);
            if (differing.isEmpty() && matching.add(entry.getId()) && day != null && isNews(entry, day, reception)) {
                inUse.computeIfAbsent(new Batch(entry.item().parent(), day), key -> new ArrayList<>())
                        .add(entry);
                reception.change(entry.item().title() + ": in use from " + Formats.date(day) + ".");
            }
        }
        inUse.forEach((batch, entries) -> {
            reception.concerns(batch.found());
            reception.step(() ->
                    decisions.bringIntoUse(batch.found(), entries, batch.day(), reception.source(), reception.actor()));
        });
        if (whole) {
            listings.all(new ListingFilter(false, null, reception.sender()), "").stream()
                    .filter(entry -> !mentioned.contains(entry.getId()))
                    .forEach(
                            entry -> reception.warn(entry.item().title() + " is listed, but is not in this register."));
            reception.change("The register of " + Formats.count(file.records().size(), "record")
                    + " is kept. It matches " + Formats.count(matching.size(), "listed cell") + ".");
        }
    }

    private static Function<HcmField, String> atField(int number, HcmRecord record) {
        return field -> Reception.at(number, record, field, "This differs from what was agreed.");
    }

    /** From the nearest of the entry's carriers. */
    private static List<HcmField> differences(HcmRecord record, Listing entry) {
        return entry.item().entry().records().stream()
                .map(record::technicalDifferences)
                .min(Comparator.comparingInt(List::size))
                .orElseThrow();
    }

    // Field 2C may also hold a day that is only planned.
    private static boolean isNews(Listing entry, LocalDate day, Reception reception) {
        LocalDate today = reception.actor().day();
        return entry.inUseFrom() == null && !day.isAfter(today) && !entry.lapsedUnused(today);
    }
}
