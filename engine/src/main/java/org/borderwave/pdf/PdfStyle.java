package org.borderwave.pdf;

import com.lowagie.text.Font;
import com.lowagie.text.Phrase;
import com.lowagie.text.pdf.BaseFont;
import java.awt.Color;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.Objects;

/** The fonts and colours of every document. */
final class PdfStyle {
    static final Color NAVY = new Color(0x12355b);
    static final Color INK = new Color(0x1b1f24);
    static final Color GREY = new Color(0x505a66);
    static final Color RULE = new Color(0xc9d0d8);
    static final Color TINT = new Color(0xeef2f6);

    static final BaseFont REGULAR = load("DejaVuSans.ttf");
    static final BaseFont BOLD = load("DejaVuSans-Bold.ttf");

    private PdfStyle() {}

    static Phrase phrase(String text, BaseFont face, float sizePt, Color colour) {
        return new Phrase(sizePt * 1.35f, printable(text, face), new Font(face, sizePt, Font.NORMAL, colour));
    }

    /** A character that the font lacks would vanish unseen, so it is shown as the replacement character. */
    static String printable(String text, BaseFont face) {
        var shown = new StringBuilder();
        Normalizer.normalize(text.replaceAll("\\R", "\n").replace('\t', ' '), Normalizer.Form.NFC)
                .codePoints()
                .filter(c -> Character.getType(c) != Character.FORMAT)
                .forEach(c -> shown.appendCodePoint(c == '\n' || hasGlyph(face, c) ? c : 0xFFFD));
        return shown.toString();
    }

    private static boolean hasGlyph(BaseFont face, int character) {
        return Character.isBmpCodePoint(character) && !Character.isISOControl(character) && face.charExists(character);
    }

    private static BaseFont load(String file) {
        String path = "/net/sf/jasperreports/fonts/dejavu/" + file;
        try (InputStream in = Objects.requireNonNull(PdfStyle.class.getResourceAsStream(path), path)) {
            return BaseFont.createFont(file, BaseFont.IDENTITY_H, BaseFont.EMBEDDED, false, in.readAllBytes(), null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
