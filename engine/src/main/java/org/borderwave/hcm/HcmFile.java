package org.borderwave.hcm;

import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** A header and its records. */
public record HcmFile(HcmHeader header, List<HcmRecord> records) implements Serializable {
    public static final int MOST_RECORDS = 100_000;
    public static final String MEDIA_TYPE = "text/plain; charset=US-ASCII";

    public HcmFile {
        if (records.size() > MOST_RECORDS) {
            throw new IllegalArgumentException("An Annex 2A file holds at most 100,000 records.");
        }
        records = List.copyOf(records);
    }

    /** 219 bytes for the header and for each record, with nothing between or after them. */
    public byte[] toBytes() {
        var text = new StringBuilder(HcmRecord.LENGTH * (records.size() + 1));
        text.append(header.line(records.size(), note -> {}));
        records.forEach(record -> text.append(record.line()));
        return text.toString().getBytes(StandardCharsets.US_ASCII);
    }
}
