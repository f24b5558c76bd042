package org.borderwave.hcm;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.borderwave.sheet.BadFileException;
import org.borderwave.sheet.DecodedText;

/** Reads Annex 2A files as administrations and their tools really write them. */
public final class HcmReader {
    public static final int MOST_BYTES = 25 * 1024 * 1024;

    private static final int MOST_FAULTS = 1000;
    private static final int BYTES_TO_RECOGNISE = 4096;

    /** Fields 4B to 4Z with nothing between them, which no table of stations has. */
    private static final Pattern RECORD_SIGN =
            Pattern.compile("(?i)[A-Z_ ]{3}[ 0-9]{2}[0-9][EW][0-9]{6}[NS][0-9]{4}[ 0-9]{9}");

    private final HcmText text;
    private final List<HcmFault> errors = new ArrayList<>();
    private final List<HcmFault> warnings = new ArrayList<>();
    private final RecordRules rules = new RecordRules(errors::add, this::warn);

    private HcmReader(HcmText text) {
        this.text = text;
    }

    /** Whether the file begins as Annex 2A does, even if damaged. */
    public static boolean recognises(byte[] bytes) {
        try {
            String start = DecodedText.of(Arrays.copyOf(bytes, Math.min(bytes.length, BYTES_TO_RECOGNISE)))
                    .text()
                    .replaceFirst("^(?: *+[\r\n])++", "");
            return HeaderReader.FORM.matcher(start).lookingAt()
                    || RECORD_SIGN.matcher(start).find();
        } catch (BadFileException notText) {
            return false;
        }
    }

    /** Reads no more of the stream than the size limit allows, and leaves it open. */
    public static HcmReading read(InputStream in) throws IOException {
        return read(in.readNBytes(MOST_BYTES + 1));
    }

    /** Throws only for a file that is too large, or is not Annex 2A at all. */
    public static HcmReading read(byte[] bytes) throws BadFileException {
        if (bytes.length > MOST_BYTES) {
            throw new BadFileException("The file is larger than the limit of 25 MB for Annex 2A. Split it.");
        }
        if (!recognises(bytes)) {
            throw new BadFileException(
                    bytes.length == 0
                            ? "The file is empty."
                            : "The file is not in the format of HCM Annex 2A: a header and records of 219 characters.");
        }
        return new HcmReader(HcmText.of(bytes)).read();
    }

    private HcmReading read() {
        List<String> pieces = text.pieces();
        if (pieces.isEmpty()
                || pieces.get(0).length() > HcmRecord.LENGTH
                || !HeaderReader.FORM.matcher(pieces.get(0)).lookingAt()) {
            errors.add(new HcmFault(
                    0,
                    "",
                    "",
                    "The file must begin with its header: 219 characters, with the number of records at positions"
                            + " 187 to 192. Remove anything before the header, or ask for the file again."));
            return new HcmReading(null, errors, warnings);
        }
        HcmHeader header = new HeaderReader(text, this::warn).read();
        List<HcmRecord> records = new ArrayList<>();
        for (int number = 1; number < pieces.size() && errors.size() < MOST_FAULTS; number++) {
            records.add(record(number, pieces.get(number)));
            if (!errors.isEmpty() && outOfStep() && number < pieces.size() - 1) {
                errors.add(new HcmFault(
                        number,
                        "",
                        "",
                        "The file's length is not a multiple of 219, so characters were probably lost or added in"
                                + " this record or the one before. The rest was not read."));
                break;
            }
        }
        return new HcmReading(errors.isEmpty() ? new HcmFile(header, records) : null, errors, warnings);
    }

    private boolean outOfStep() {
        return !text.separated() && text.pieces().get(text.pieces().size() - 1).length() < HcmRecord.LENGTH;
    }

    private HcmRecord record(int number, String piece) {
        // Editors trim the blank end of a line, but a whole record reaches its status at least.
        if (piece.length() != HcmRecord.LENGTH && !(text.separated() && endsAfterAField(piece))) {
            errors.add(new HcmFault(
                    number,
                    "",
                    "",
                    "It has " + piece.length() + " characters, not 219. Some were lost or added, here or before,"
                            + " or the file was cut short."));
            return HcmRecord.BLANK;
        }
        int errorsBefore = errors.size();
        String padded = Ascii.left(piece, HcmRecord.LENGTH);
        var line = new StringBuilder(HcmRecord.BLANK.line());
        for (HcmField field : HcmField.values()) {
            String given = text.decode(field.in(padded));
            try {
                field.put(line, plain(number, field, given));
            } catch (IllegalArgumentException e) {
                errors.add(new HcmFault(number, field.title(), Ascii.of(given), String.valueOf(e.getMessage())));
            }
        }
        var record = new HcmRecord(line.toString());
        if (errors.size() == errorsBefore) {
            rules.check(number, record);
        }
        return record;
    }

    /** After 13Y, 2W or 2Z. */
    private static boolean endsAfterAField(String piece) {
        return List.of(188, 196, 204).contains(piece.stripTrailing().length());
    }

    private String plain(int number, HcmField field, String given) {
        if (Ascii.isPrintable(given)) {
            return given.strip();
        }
        String plain = Ascii.of(given);
        if (field != HcmField.NAME && field != HcmField.REMARKS) {
            // Folding a damaged digit into a blank or another digit would change the value unseen.
            if (!Ascii.isPrintable(given.replace('\u00A0', ' ').replace('−', '-'))) {
                throw new IllegalArgumentException("This has a character outside printable ASCII.");
            }
            return plain;
        }
        plain = plain.substring(0, Math.min(plain.length(), field.width())).strip();
        warn(new HcmFault(number, field.title(), plain, "Characters outside printable ASCII were replaced."));
        return plain;
    }

    private void warn(HcmFault warning) {
        if (warnings.size() < MOST_FAULTS) {
            warnings.add(warning);
        }
    }
}
