package org.borderwave.terrain;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/** A kind of tile file. {@link TileFolder} lists those that are read. */
interface TileFormat {
    /** Whether a file is of this kind, going by its name in lower case. */
    boolean accepts(String fileName);

    /** The tile that an accepted file holds; empty when that cannot be told. */
    default Optional<TileKey> keyOf(Path file) throws IOException {
        return TileKey.fromName(String.valueOf(file.getFileName()));
    }

    /** The message of a failure gives the cause; the caller adds the file's name. */
    Posts read(Path file) throws IOException;
}
