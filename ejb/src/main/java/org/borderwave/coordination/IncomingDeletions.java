package org.borderwave.coordination;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.borderwave.hcm.HcmField;
import org.borderwave.hcm.HcmFile;
import org.borderwave.hcm.HcmRecord;
import org.borderwave.hcm.HcmStatus;

/** The other regulator's withdrawals (W) and deletions (R). One carrier's record ends its whole cell, as any change does. */
@ApplicationScoped
class IncomingDeletions {
    @Inject
    private KnownCells knownCells;

    @Inject
    private Decisions decisions;

    void plan(HcmFile file, Reception reception) {
        KnownCells.Index index = knownCells.lock(file, reception.sender());
        Map<CoordinationCase, List<CaseItem>> withdrawn = new LinkedHashMap<>();
        Map<CoordinationCase, List<Listing>> deleted = new LinkedHashMap<>();
        Set<Long> seen = new HashSet<>();
        for (int i = 0; i < file.records().size(); i++) {
            HcmRecord record = file.records().get(i);
            KnownCells.Known known = index.of(record).orElse(null);
            if (known == null) {
                String cause = "No request from " + reception.sender().regulator() + " has this reference.";
                reception.error(Reception.at(i + 1, record, HcmField.REFERENCE, cause));
                continue;
            }
            CaseItem item = known.item();
            if (!seen.add(item.getId())) {
                continue;
            }
            Listing entry = known.entry();
            String which = item.title() + " (" + item.reference() + "): ";
            if (entry != null) {
                deleted.computeIfAbsent(item.parent(), key -> new ArrayList<>()).add(entry);
                reception.change(which + "deleted from the paragraph 6 list.");
            } else if (item.open() && record.status().orElseThrow() == HcmStatus.W) {
                withdrawn
                        .computeIfAbsent(item.parent(), key -> new ArrayList<>())
                        .add(item);
                reception.change(which + "request withdrawn.");
            } else {
                reception.warn(which
                        + (item.open()
                                ? "it is not listed, and only W withdraws a request."
                                : "it has ended already."));
            }
        }
        withdrawn.forEach((found, items) -> {
            reception.concerns(found);
            reception.step(() -> decisions.withdraw(found, items, reception.source(), reception.actor()));
        });
        deleted.forEach((found, entries) -> {
            reception.concerns(found);
            String cause = reception.source() + " deleted the entry (R)";
            reception.step(() -> decisions.delist(found, entries, cause, reception.actor()));
        });
    }
}
