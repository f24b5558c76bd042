package org.borderwave.sheet;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * The text of a file in whichever encoding it was saved.
 *
 * @param legacy the file was not Unicode and was taken for Windows-1252, which the user should be told
 */
public record DecodedText(String text, boolean legacy) {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    public static DecodedText of(byte[] bytes) throws BadFileException {
        Charset wide = wideCharset(bytes);
        DecodedText decoded;
        if (wide != null) {
            decoded = new DecodedText(new String(bytes, wide), false);
        } else {
            String utf8 = new String(bytes, StandardCharsets.UTF_8);
            decoded = utf8.indexOf('\uFFFD') < 0 ? new DecodedText(utf8, false) : mixed(bytes);
        }
        String text = decoded.text();
        int start = 0;
        int end = text.length();
        while (start < end && text.charAt(start) == '\uFEFF') {
            start++;
        }
        // Old tools end a file with Ctrl-Z, or pad it with zeros.
        while (end > start && (text.charAt(end - 1) == 0x1A || text.charAt(end - 1) == 0)) {
            end--;
        }
        text = text.substring(start, end);
        if (text.indexOf(0) >= 0 || text.startsWith("%PDF")) {
            throw new BadFileException("The file is not text. It may be damaged, or of another kind.");
        }
        return new DecodedText(text, decoded.legacy());
    }

    static boolean startsWith(byte[] bytes, int... prefix) {
        for (int i = 0; i < prefix.length; i++) {
            if (i >= bytes.length || bytes[i] != (byte) prefix[i]) {
                return false;
            }
        }
        return true;
    }

    private static @Nullable Charset wideCharset(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
            return Charset.forName("UTF-32LE");
        }
        if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32BE");
        }
        // Without a mark, UTF-16 shows in the zero that is half of every Latin letter.
        int[] zeros = new int[2];
        int looked = Math.min(bytes.length, 400);
        for (int i = 0; i < looked; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (startsWith(bytes, 0xFF, 0xFE) || (zeros[1] > looked / 3 && zeros[0] <= looked / 20)) {
            return StandardCharsets.UTF_16LE;
        }
        if (startsWith(bytes, 0xFE, 0xFF) || (zeros[0] > looked / 3 && zeros[1] <= looked / 20)) {
            return StandardCharsets.UTF_16BE;
        }
        return null;
    }

    // Files joined from two sources mix encodings, so whatever is sound UTF-8 is read as that.
    private static DecodedText mixed(byte[] bytes) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer text = CharBuffer.allocate(bytes.length);
        CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
        boolean legacy = false;
        while (utf8.decode(in, text, true).isError()) {
            text.put(new String(new byte[] {in.get()}, WINDOWS_1252));
            legacy = true;
        }
        return new DecodedText(text.flip().toString(), legacy);
    }
}
