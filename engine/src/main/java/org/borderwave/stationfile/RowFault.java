package org.borderwave.stationfile;

import java.io.Serializable;

/**
 * Why a row cannot be accepted.
 *
 * @param row counts from 1, as a spreadsheet shows it
 * @param column the file's heading, or the field's label when the file has no such column
 * @param value as written, shortened if long
 */
public record RowFault(int row, String column, String value, String cause) implements Serializable {
    private static final int LONGEST_VALUE = 80;

    public RowFault {
        value = value.length() > LONGEST_VALUE ? value.substring(0, LONGEST_VALUE - 1) + "…" : value;
    }

    public String sentence() {
        return "Row " + row + ", " + column + (value.isEmpty() ? "" : " “" + value + "”") + ": " + cause;
    }
}
