package org.borderwave.terrain;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ShortBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.zip.GZIPInputStream;

/** SRTM tiles, plain or gzipped: a square of big-endian signed 16-bit heights, north row first. */
final class HgtFormat implements TileFormat {
    private static final int COARSE_SIDE = 1201;
    private static final int FINE_SIDE = 3601;
    private static final int BUFFER_BYTES = 1 << 16;

    @Override
    public boolean accepts(String fileName) {
        return fileName.endsWith(".hgt") || fileName.endsWith(".hgt.gz");
    }

    @Override
    public Posts read(Path file) throws IOException {
        boolean gzipped = file.toString().toLowerCase(Locale.ROOT).endsWith(".gz");
        byte[] bytes;
        try (InputStream raw = Files.newInputStream(file);
                InputStream in = gzipped ? new GZIPInputStream(raw, BUFFER_BYTES) : raw) {
            bytes = in.readNBytes(2 * FINE_SIDE * FINE_SIDE + 1);
        }
        int side = bytes.length == 2 * COARSE_SIDE * COARSE_SIDE ? COARSE_SIDE : FINE_SIDE;
        if (bytes.length != 2 * side * side) {
            throw new IOException("its size is not that of 1201 × 1201 or 3601 × 3601 heights");
        }
        ShortBuffer values = ByteBuffer.wrap(bytes).asShortBuffer();
        var heights = new float[side * side];
        for (int i = 0; i < heights.length; i++) {
            short value = values.get(i);
            heights[i] = value == Short.MIN_VALUE ? Float.NaN : value;
        }
        return new Posts(side, side, true, heights);
    }
}
