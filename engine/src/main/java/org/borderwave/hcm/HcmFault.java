package org.borderwave.hcm;

import java.io.Serializable;

/**
 * Something wrong in a file.
 *
 * @param record counts data records from 1; 0 is the header
 * @param field as in "8B1 (radiated power)"; empty when the whole record is meant
 * @param value as written
 */
public record HcmFault(int record, String field, String value, String cause) implements Serializable {
    static HcmFault at(int number, HcmRecord record, HcmField field, String cause) {
        return new HcmFault(number, field.title(), record.text(field), cause);
    }

    public String sentence() {
        return (record == 0 ? "Header" : "Record " + record) + (field.isEmpty() ? "" : ", " + field)
                + (value.isEmpty() ? "" : " “" + value + "”") + ": " + cause;
    }
}
