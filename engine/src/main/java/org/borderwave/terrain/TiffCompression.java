package org.borderwave.terrain;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** Unpacks one strip or tile into a buffer of known size, so that no file can expand beyond its stated dimensions. */
final class TiffCompression {
    private static final int CLEAR_CODE = 256;
    private static final int END_CODE = 257;
    private static final int CODES = 4096;

    private TiffCompression() {}

    /** Returns how many bytes were written. */
    static int unpack(int method, ByteBuffer packed, byte[] out) throws IOException {
        return switch (method) {
            case 1 -> {
                int length = Math.min(out.length, packed.remaining());
                packed.get(out, 0, length);
                yield length;
            }
            case 5 -> lzw(packed, out);
            case 8, 32946 -> inflate(packed, out);
            default ->
                throw new IOException("its compression (method " + method + ") is not supported. Save it with Deflate,"
                        + " LZW or none");
        };
    }

    private static int inflate(ByteBuffer packed, byte[] out) throws IOException {
        Inflater inflater = new Inflater();
        try {
            inflater.setInput(packed);
            int length = inflater.inflate(out);
            // Reading on to the end of the stream verifies its checksum.
            if (inflater.inflate(new byte[1]) > 0 || !inflater.finished()) {
                throw new IOException("its heights are damaged");
            }
            return length;
        } catch (DataFormatException e) {
            throw new IOException("its heights are damaged", e);
        } finally {
            inflater.end();
        }
    }

    // Each code stands for a run that is already in the output, so the table holds only where and how long.
    private static int lzw(ByteBuffer packed, byte[] out) throws IOException {
        int[] starts = new int[CODES];
        int[] lengths = new int[CODES];
        int next = END_CODE + 1;
        int written = 0;
        int previousLength = 0;
        int held = 0;
        int heldBits = 0;
        while (written < out.length) {
            int width = Math.min(12, 32 - Integer.numberOfLeadingZeros(next + 1));
            for (; heldBits < width; heldBits += 8) {
                if (!packed.hasRemaining()) {
                    return written;
                }
                held = held << 8 | Byte.toUnsignedInt(packed.get());
            }
            heldBits -= width;
            int code = (held >>> heldBits) & ((1 << width) - 1);
            if (code == END_CODE) {
                break;
            }
            if (code == CLEAR_CODE) {
                next = END_CODE + 1;
                previousLength = 0;
                continue;
            }
            if (previousLength > 0 && next < CODES) {
                starts[next] = written - previousLength;
                lengths[next++] = previousLength + 1;
            }
            if (code >= next) {
                throw new EOFException();
            }
            previousLength = code < CLEAR_CODE ? 1 : Math.min(lengths[code], out.length - written);
            for (int i = 0; i < previousLength; i++) {
                out[written++] = code < CLEAR_CODE ? (byte) code : out[starts[code] + i];
            }
        }
        return written;
    }
}
