package org.borderwave.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** A CSV file or an XLSX workbook, told apart by content. Rows are parsed anew on each scan and are never all held. */
public interface SheetFile {
    int MOST_BYTES = 50 * 1024 * 1024;

    /** Takes the rows of a scan. */
    @FunctionalInterface
    interface Visitor {
        /** Returns whether to go on. */
        boolean visit(SheetRow row) throws BadFileException;
    }

    /** Reads no more of the stream than the size limit allows. */
    static SheetFile open(InputStream in) throws IOException {
        return open(in.readNBytes(MOST_BYTES + 1));
    }

    static SheetFile open(byte[] bytes) throws BadFileException {
        if (bytes.length > MOST_BYTES) {
            throw new BadFileException("The file is larger than the limit of 50 MB. Split it into several.");
        }
        if (DecodedText.startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
            throw new BadFileException("The file is an old Excel workbook (.xls), or has a password."
                    + " Save it as .xlsx without a password, or as CSV.");
        }
        if (DecodedText.startsWith(bytes, 0x1F, 0x8B)) {
            throw new BadFileException("The file is compressed with gzip. Unpack it first.");
        }
        return DecodedText.startsWith(bytes, 'P', 'K', 3, 4) ? XlsxFile.of(bytes) : new CsvFile(DecodedText.of(bytes));
    }

    /** The visible sheets in order. A CSV file has one, with an empty name. */
    List<String> sheetNames();

    /** Visits the rows of a sheet that are not blank. */
    void scan(int sheet, Visitor visitor) throws BadFileException;

    /** What had to be assumed to read the file, in sentences. */
    default List<String> notes() {
        return List.of();
    }

    /** The file was saved as in countries that write a decimal comma. */
    default boolean semicolonSeparated() {
        return false;
    }
}
