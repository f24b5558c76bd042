package org.borderwave.stationfile;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.List;
import org.borderwave.sheet.SheetFormat;
import org.borderwave.sheet.SheetWriter;

/**
 * What a station file holds.
 *
 * @param cells the sound cells in file order; none while a question is open
 * @param faults by row
 * @param notes sentences on what was assumed or left out
 */
public record StationReading(
        List<CellRows> cells, List<RowFault> faults, List<MappingQuestion> questions, List<String> notes)
        implements Serializable {
    public StationReading {
        cells = List.copyOf(cells);
        faults = List.copyOf(faults);
        questions = List.copyOf(questions);
        notes = List.copyOf(notes);
    }

    /** Every row became part of a cell. */
    public boolean complete() {
        return faults.isEmpty() && questions.isEmpty();
    }

    public void writeFaults(SheetFormat format, OutputStream out) throws IOException {
        try (SheetWriter sheet = SheetWriter.open(format, out, List.of("row", "column", "value", "cause"))) {
            for (RowFault fault : faults) {
                sheet.row(List.of(fault.row(), fault.column(), fault.value(), fault.cause()));
            }
        }
    }
}
