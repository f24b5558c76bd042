package org.borderwave.hcm;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import org.borderwave.sheet.BadFileException;
import org.borderwave.sheet.DecodedText;

/**
 * A file's characters, cut into the header and the records.
 *
 * @param pieces 219 characters each, in a sound file with nothing trimmed
 * @param byteWidths the sender wrote UTF-8 but counted bytes, so each character here stands for one byte
 * @param separated line ends stand between the pieces
 */
record HcmText(List<String> pieces, boolean byteWidths, boolean separated) {
    private static final String FADAS = "áéíóúÁÉÍÓÚ";

    static HcmText of(byte[] bytes) throws BadFileException {
        DecodedText decoded = DecodedText.of(bytes);
        String text = decoded.text();
        if (decoded.legacy()) {
            // Annex 2A prescribes the IBM PC's characters, but Windows has its own.
            String ibm = new String(bytes, Charset.forName("IBM850")).replace("\u001A", "");
            return cut(fadas(ibm) > fadas(text) ? ibm : text, false);
        }
        HcmText byCharacters = cut(text, false);
        if (byCharacters.misfit() == 0 || text.chars().allMatch(c -> c < 128)) {
            return byCharacters;
        }
        HcmText composed = cut(Normalizer.normalize(text, Normalizer.Form.NFC), false);
        HcmText byBytes = cut(new String(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1), true);
        return byBytes.misfit() < composed.misfit() ? byBytes : composed;
    }

    /** The characters of a field. */
    String decode(String field) {
        return byteWidths ? new String(field.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8) : field;
    }

    private long misfit() {
        return pieces.stream()
                .mapToLong(piece -> Math.abs(HcmRecord.LENGTH - piece.length()))
                .sum();
    }

    private static long fadas(String text) {
        return text.chars().filter(c -> FADAS.indexOf(c) >= 0).count();
    }

    private static HcmText cut(String text, boolean byteWidths) throws BadFileException {
        List<String> pieces = new ArrayList<>();
        boolean separated =
                text.lines().filter(line -> !line.isBlank()).limit(2).count() > 1;
        for (var each = text.lines().filter(line -> !line.isBlank()).iterator(); each.hasNext(); ) {
            String line = each.next();
            int length = line.stripTrailing().length();
            // A line that is somewhat too long stays one record, so that those after it keep their numbers.
            int step =
                    separated && length > HcmRecord.LENGTH && length < 2 * HcmRecord.LENGTH ? length : HcmRecord.LENGTH;
            for (int start = 0; start < length; start += step) {
                String piece = line.substring(start, Math.min(line.length(), start + step));
                if (!piece.isBlank()) {
                    pieces.add(piece);
                }
            }
            if (pieces.size() > HcmFile.MOST_RECORDS + 1) {
                throw new BadFileException(
                        "The file has more than the limit of 100,000 records. Split it into several.");
            }
        }
        return new HcmText(pieces, byteWidths, separated);
    }
}
