package org.borderwave.stationimport;

import java.util.ArrayList;
import java.util.List;
import org.borderwave.antenna.MeasuredPattern;
import org.borderwave.licence.Holdings;
import org.borderwave.station.Carrier;
import org.borderwave.station.Cell;
import org.borderwave.stationfile.CellRows;
import org.borderwave.stationfile.Mapping;
import org.borderwave.stationfile.RowFault;
import org.borderwave.stationfile.StationField;
import org.borderwave.text.Formats;
import org.jspecify.annotations.Nullable;

/** What the register asks of a new or changed cell, beyond what the file's reader checks. */
record ImportRules(
        long licenseeId,
        boolean byRegulator,
        Holdings holdings,
        Names<MeasuredPattern> library,
        List<String> headings,
        Mapping mapping) {

    List<RowFault> faults(CellRows inFile, Cell after, @Nullable Cell before) {
        List<RowFault> faults = new ArrayList<>();
        StationField frequency =
                mapping.supplies(StationField.FREQUENCY) ? StationField.FREQUENCY : StationField.EARFCN;
        for (int i = 0; i < after.carriers().size(); i++) {
            Carrier carrier = after.carriers().get(i);
            int row = inFile.rows().get(i);
            holdings.fault(licenseeId, carrier.range())
                    .ifPresent(cause ->
                            faults.add(fault(row, frequency, Formats.plain(carrier.centreMhz()) + " MHz", cause)));
        }
        if (after.antenna().pattern() instanceof MeasuredPattern pattern
                && library.find(pattern.name()).isEmpty()
                && (before == null || !pattern.equals(before.antenna().pattern()))) {
            faults.add(fault(
                    inFile.rows().get(0),
                    StationField.PATTERN,
                    pattern.name(),
                    "This pattern is no longer in the antenna library, so only the cells that have it can keep it."));
        }
        return faults;
    }

    RowFault fault(int row, StationField field, String value, String cause) {
        String column = mapping.columns().entrySet().stream()
                .filter(entry -> entry.getValue() == field && entry.getKey() < headings.size())
                .map(entry -> headings.get(entry.getKey()))
                .findFirst()
                .orElse(field.label());
        return new RowFault(row, column, value, cause);
    }
}
