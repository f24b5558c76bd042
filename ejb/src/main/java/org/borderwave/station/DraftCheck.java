package org.borderwave.station;

import java.util.HashSet;
import java.util.Set;
import org.borderwave.assessment.Basis;
import org.borderwave.problem.Faults;

/** Finds every fault of a station draft that can be seen without the database. */
final class DraftCheck {
    private DraftCheck() {}

    static void check(StationDraft draft, long licenseeId, Basis basis, Faults faults) {
        if (draft.sectors().isEmpty() || draft.sectors().size() > StationDraft.MAX_CELLS) {
            faults.add("CELLS", "A station has between 1 and " + StationDraft.MAX_CELLS + " cells.");
            return;
        }
        Set<String> names = new HashSet<>();
        for (int index = 0; index < draft.sectors().size(); index++) {
            Cell cell = draft.sectors().get(index).at(draft.site());
            for (CellFault fault : basis.check().faults(cell)) {
                faults.add(StationDraft.field(fault.parameter(), index, fault.carrierIndex()), fault.message());
            }
            if (!names.add(NameKey.of(cell.sector()))) {
                faults.add(StationDraft.field(Parameter.SECTOR, index, null), "Another cell has this sector name.");
            }
            for (int carrier = 0; carrier < cell.carriers().size(); carrier++) {
                FrequencyRange range = cell.carriers().get(carrier).range();
                String field = StationDraft.field(Parameter.FREQUENCY, index, carrier);
                // A bandwidth that is no number is the bandwidth's fault, not the frequency's.
                if (range.widthMhz() > 0) {
                    basis.holdings().fault(licenseeId, range).ifPresent(message -> faults.add(field, message));
                }
            }
        }
    }
}
