package org.borderwave.terrain;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The single band of a TIFF file, in strips or tiles. */
final class TiffRaster {
    private static final int LONGEST_SIDE = 4096;

    private static final int WIDTH = 256;
    private static final int HEIGHT = 257;
    private static final int BITS = 258;
    private static final int COMPRESSION = 259;
    private static final int STRIP_OFFSETS = 273;
    private static final int BANDS = 277;
    private static final int ROWS_PER_STRIP = 278;
    private static final int STRIP_BYTES = 279;
    private static final int PREDICTOR = 317;
    private static final int TILE_WIDTH = 322;
    private static final int TILE_HEIGHT = 323;
    private static final int TILE_OFFSETS = 324;
    private static final int TILE_BYTES = 325;
    private static final int SAMPLE_FORMAT = 339;

    private static final int UNSIGNED = 1;
    private static final int FLOATING = 3;

    final int columns;
    final int rows;

    private final TiffTags tags;
    private final int sampleBytes;
    private final int format;
    private final int predictor;

    TiffRaster(TiffTags tags) throws IOException {
        this.tags = tags;
        columns = side(tags.whole(WIDTH, 0), 2);
        rows = side(tags.whole(HEIGHT, 0), 2);
        int bits = tags.whole(BITS, 1);
        sampleBytes = bits / 8;
        format = tags.whole(SAMPLE_FORMAT, UNSIGNED);
        predictor = tags.whole(PREDICTOR, 1);
        boolean known = format == FLOATING ? bits == 32 || bits == 64 : format < FLOATING && (bits == 16 || bits == 32);
        if (tags.whole(BANDS, 1) != 1 || !known || predictor < 1 || predictor > 3) {
            throw new IOException("it is a picture, not one band of 16- or 32-bit whole or floating-point heights");
        }
    }

    private static int side(int pixels, int least) throws IOException {
        if (pixels < least || pixels > LONGEST_SIDE) {
            throw new IOException("a side of " + pixels + " pixels is outside the limits of 2 to " + LONGEST_SIDE);
        }
        return pixels;
    }

    /** North row first. */
    float[] samples() throws IOException {
        boolean tiled = tags.has(TILE_WIDTH);
        int blockColumns = tiled ? side(tags.whole(TILE_WIDTH, 0), 1) : columns;
        int blockRows = side(tiled ? tags.whole(TILE_HEIGHT, 0) : Math.min(rows, tags.whole(ROWS_PER_STRIP, rows)), 1);
        double[] offsets = tags.numbers(tiled ? TILE_OFFSETS : STRIP_OFFSETS);
        double[] sizes = tags.numbers(tiled ? TILE_BYTES : STRIP_BYTES);
        int method = tags.whole(COMPRESSION, 1);
        int rowBytes = blockColumns * sampleBytes;
        byte[] block = new byte[rowBytes * blockRows];
        float[] samples = new float[columns * rows];
        float[] line = new float[blockColumns];
        int index = 0;
        for (int top = 0; top < rows; top += blockRows) {
            for (int left = 0; left < columns; left += blockColumns, index++) {
                int rowsUsed = Math.min(blockRows, rows - top);
                if (sizes[index] == 0) {
                    throw new IOException("part of it was left out (a sparse file). Save it in full");
                }
                ByteBuffer packed = tags.file().slice((int) offsets[index], (int) sizes[index]);
                if (TiffCompression.unpack(method, packed, block) < rowsUsed * rowBytes) {
                    throw new EOFException();
                }
                for (int row = 0; row < rowsUsed; row++) {
                    decode(block, row * rowBytes, line);
                    System.arraycopy(
                            line, 0, samples, (top + row) * columns + left, Math.min(blockColumns, columns - left));
                }
            }
        }
        return samples;
    }

    private void decode(byte[] block, int start, float[] line) {
        boolean bigEndian = predictor == 3 || tags.file().order() == ByteOrder.BIG_ENDIAN;
        // The floating-point predictor stores all first bytes, then all second bytes, each as a difference.
        for (int i = 1; predictor == 3 && i < line.length * sampleBytes; i++) {
            block[start + i] = (byte) (block[start + i] + block[start + i - 1]);
        }
        int sampleStep = predictor == 3 ? 1 : sampleBytes;
        int byteStep = predictor == 3 ? line.length : 1;
        long previous = 0;
        for (int x = 0; x < line.length; x++) {
            long bits = 0;
            for (int i = 0; i < sampleBytes; i++) {
                int place = bigEndian ? i : sampleBytes - 1 - i;
                bits = bits << 8 | Byte.toUnsignedLong(block[start + x * sampleStep + place * byteStep]);
            }
            previous = predictor == 2 ? previous + bits : bits;
            line[x] = value(previous);
        }
    }

    private float value(long bits) {
        if (format == FLOATING) {
            return sampleBytes == 4 ? Float.intBitsToFloat((int) bits) : (float) Double.longBitsToDouble(bits);
        }
        if (sampleBytes == 2) {
            return format == UNSIGNED ? (float) (bits & 0xFFFF) : (float) (short) bits;
        }
        return format == UNSIGNED ? (float) (bits & 0xFFFF_FFFFL) : (float) (int) bits;
    }
}
