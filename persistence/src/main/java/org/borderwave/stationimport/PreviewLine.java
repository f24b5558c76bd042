package org.borderwave.stationimport;

import java.io.Serializable;
import org.borderwave.stationfile.RowFault;
import org.jspecify.annotations.Nullable;

/**
 * One line of a preview.
 *
 * @param row of the file; null for what no one row says
 * @param place the cell or, for a fault, the column
 * @param written a faulty value
 */
public record PreviewLine(LineKind kind, @Nullable Integer row, String place, String written, String detail)
        implements Serializable {
    public static PreviewLine of(RowFault fault) {
        return new PreviewLine(LineKind.FAULT, fault.row(), fault.column(), fault.value(), fault.cause());
    }
}
