package org.borderwave.hcm;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.zip.CRC32;

/** Text as Annex 2A can carry it: printable ASCII, in fields of fixed width. */
final class Ascii {
    private static final String ODD = "‘’‚′“”„″‐–—−⁄øØłŁđĐıµμ×";
    private static final String PLAIN = "''''\"\"\"\"----/oOlLdDiuux";
    private static final Map<Character, String> SPELT =
            Map.of('ß', "ss", 'æ', "ae", 'Æ', "AE", 'œ', "oe", 'Œ', "OE", '≥', ">=", '≤', "<=", '°', "deg", '±', "+/-");

    private Ascii() {}

    static boolean isPrintable(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
                return false;
            }
        }
        return true;
    }

    /** Trimmed, with accents dropped and a question mark for what has no Latin spelling. */
    static String of(String text) {
        if (isPrintable(text)) {
            return text.strip();
        }
        var plain = new StringBuilder();
        Normalizer.normalize(text, Normalizer.Form.NFKD)
                .replaceAll("[\\p{M}\\p{Cf}]", "")
                .replaceAll("\\R|\\p{Cc}", " ")
                .codePoints()
                .forEach(c -> plain.append(spelling(c)));
        return plain.toString().strip();
    }

    private static String spelling(int c) {
        int odd = ODD.indexOf(c);
        if (c <= '~' || odd >= 0) {
            return Character.toString(odd >= 0 ? PLAIN.charAt(odd) : c);
        }
        return Character.isBmpCodePoint(c) ? SPELT.getOrDefault((char) c, "?") : "?";
    }

    /** Prose that is too long ends in three dots. */
    static String prose(String text, int width) {
        String plain = of(text);
        return plain.length() <= width ? plain : plain.substring(0, width - 3).stripTrailing() + "...";
    }

    /** A name that loses letters ends in a checksum of the whole, so that names that begin alike stay apart. */
    static String name(String text, int width) {
        String plain = of(text);
        if (plain.length() <= width && !plain.isEmpty() && (!plain.contains("?") || plain.equals(text))) {
            return plain;
        }
        var checksum = new CRC32();
        checksum.update(text.getBytes(StandardCharsets.UTF_8));
        String mark = Long.toString(36 * 36 * 36 + checksum.getValue() % (36 * 36 * 36), 36);
        return plain.substring(0, Math.min(plain.length(), width - 4)).stripTrailing() + "~"
                + mark.substring(1).toUpperCase(Locale.ROOT);
    }

    static String left(String text, int width) {
        return text + padding(text, width);
    }

    static String right(String text, int width) {
        return padding(text, width) + text;
    }

    private static String padding(String text, int width) {
        if (text.length() > width) {
            throw new IllegalArgumentException("“" + text + "” does not fit in " + width + " characters.");
        }
        return " ".repeat(width - text.length());
    }
}
