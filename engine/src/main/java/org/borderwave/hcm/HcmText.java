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
 * @param pieces at most 219 characters each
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
        if (byCharacters.shortfall() == 0 || text.chars().allMatch(c -> c < 128)) {
            return byCharacters;
        }
        HcmText composed = cut(Normalizer.normalize(text, Normalizer.Form.NFC), false);
        HcmText byBytes = cut(new String(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1), true);
        return byBytes.shortfall() < composed.shortfall() ? byBytes : composed;
    }

    /** The characters of a field. */
    String decode(String field) {
        return byteWidths ? new String(field.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8) : field;
    }

    private long shortfall() {
        return pieces.stream()
                .mapToLong(piece -> HcmRecord.LENGTH - piece.length())
                .sum();
    }

    private static long fadas(String text) {
        return text.chars().filter(c -> FADAS.indexOf(c) >= 0).count();
    }

    private static HcmText cut(String text, boolean byteWidths) throws BadFileException {
        List<String> pieces = new ArrayList<>();
        int lines = 0;
        for (var each = text.lines().filter(line -> !line.isBlank()).iterator(); each.hasNext(); lines++) {
            String line = each.next();
            for (int start = 0; start < line.length(); start += HcmRecord.LENGTH) {
                String piece = line.substring(start, Math.min(line.length(), start + HcmRecord.LENGTH));
                if (!piece.isBlank()) {
                    pieces.add(piece);
                }
            }
            if (pieces.size() > HcmFile.MOST_RECORDS + 1) {
                throw new BadFileException(
                        "The file has more than the limit of 100,000 records. Split it into several.");
            }
        }
        return new HcmText(pieces, byteWidths, lines > 1);
    }
}
