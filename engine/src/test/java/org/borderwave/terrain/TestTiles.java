package org.borderwave.terrain;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The invented tiles of make-tiles.sh. */
final class TestTiles {
    private TestTiles() {}

    static byte[] bytes(String name) {
        try (InputStream in = TestTiles.class.getResourceAsStream(name)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static double heightM(int column, int row) {
        return 100 + 3 * column + 2 * row + (7 * column * row) % 13;
    }

    /** The Copernicus-like tile, with its tie point moved to another tile's corner. */
    static byte[] at(TileKey key) {
        ByteBuffer file = ByteBuffer.wrap(bytes("like-copernicus.tif")).order(ByteOrder.LITTLE_ENDIAN);
        int at = 0;
        while (!(Math.abs(file.getDouble(at) + 7) < 1e-9 && Math.abs(file.getDouble(at + 8) - 55) < 1e-9)) {
            at++;
        }
        return file.putDouble(at, key.westDeg())
                .putDouble(at + 8, key.southDeg() + 1)
                .array();
    }
}
