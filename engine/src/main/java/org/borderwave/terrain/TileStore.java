package org.borderwave.terrain;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.borderwave.sheet.BadFileException;

/**
 * A terrain folder that takes in only sound tiles. A tile appears whole or not at all, and replaces any other file of
 * the same tile, so load the folder again with {@link Terrain#fromFolder} afterwards.
 */
public final class TileStore {
    public static final int MOST_BYTES = 64 << 20;

    static final String TOO_LARGE = "it is larger than the limit of 64 MB";
    /** The south-west corners of the tiles that hold Ireland and the United Kingdom. */
    static final TileKey SOUTH_WEST = new TileKey(49, -14);

    static final TileKey NORTH_EAST = new TileKey(60, 1);

    private static final List<String> EXTENSIONS = List.of(".hgt", ".hgt.gz", ".tif", ".tiff");
    private static final Object INSTALLING = new Object();

    private final Path folder;

    /** The folder is made when the first tile arrives. */
    public TileStore(Path folder) {
        this.folder = folder;
    }

    public Path folder() {
        return folder;
    }

    /**
     * Checks an uploaded tile and stores it under a name of our own, such as N54W007.tif.
     *
     * @throws BadFileException when the fault is the file's; the folder is then unchanged
     */
    public TileKey install(String uploadedName, InputStream content) throws IOException {
        String name = uploadedName.replaceFirst("(?s).*[/\\\\]", "");
        String extension = extension(name)
                .orElseThrow(() -> refusal(name, "only .hgt, .hgt.gz and .tif files are read. Unpack any archive"));
        Files.createDirectories(folder);
        Path staged = folder.resolve("." + UUID.randomUUID() + extension);
        try {
            try (OutputStream out = Files.newOutputStream(staged, StandardOpenOption.CREATE_NEW)) {
                byte[] buffer = new byte[1 << 16];
                long total = 0;
                for (int count; (count = content.read(buffer)) >= 0; ) {
                    total += count;
                    if (total > MOST_BYTES) {
                        throw refusal(name, TOO_LARGE);
                    }
                    out.write(buffer, 0, count);
                }
            }
            TileKey key = check(staged, name);
            put(staged, key);
            return key;
        } finally {
            Files.deleteIfExists(staged);
        }
    }

    /** Decodes a hidden file of this folder in full, and says which tile it is. */
    TileKey check(Path staged, String name) throws BadFileException {
        TileFormat format = formatOf(staged).orElseThrow();
        Optional<TileKey> key;
        try {
            format.read(staged);
            key = format instanceof GeoTiffFormat ? format.keyOf(staged) : TileKey.fromName(name);
        } catch (IOException | IllegalArgumentException e) {
            throw refusal(
                    name, e instanceof EOFException ? "it is cut short or damaged" : String.valueOf(e.getMessage()));
        }
        TileKey tile =
                key.orElseThrow(() -> refusal(name, "its name must start with its south-west corner, as in N54W007"));
        if (tile.southDeg() < SOUTH_WEST.southDeg()
                || tile.southDeg() > NORTH_EAST.southDeg()
                || tile.westDeg() < SOUTH_WEST.westDeg()
                || tile.westDeg() > NORTH_EAST.westDeg()) {
            throw refusal(name, "the tile " + tile.name() + " is far from Ireland and the United Kingdom");
        }
        return tile;
    }

    void put(Path staged, TileKey key) throws IOException {
        String extension = extension(String.valueOf(staged.getFileName())).orElseThrow();
        Path target = folder.resolve(key.name() + extension);
        try (FileChannel channel = FileChannel.open(staged, StandardOpenOption.WRITE)) {
            channel.force(true);
        }
        synchronized (INSTALLING) {
            List<Path> earlier = filesOf(key);
            Files.move(staged, target, StandardCopyOption.ATOMIC_MOVE);
            for (Path file : earlier) {
                if (!Files.isSameFile(file, target)) {
                    Files.delete(file);
                }
            }
        }
    }

    /** Whether the folder has a file of this tile that decodes. */
    boolean holds(TileKey key) throws IOException {
        for (Path file : filesOf(key)) {
            try {
                return check(file, String.valueOf(file.getFileName())).equals(key);
            } catch (BadFileException damaged) {
                // A download will replace it.
            }
        }
        return false;
    }

    private List<Path> filesOf(TileKey key) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> !String.valueOf(file.getFileName()).startsWith("."))
                    .filter(file -> keyOf(file).equals(Optional.of(key)))
                    .sorted()
                    .toList();
        }
    }

    // A name such as ours or Copernicus's saves opening every file for every tile.
    private static Optional<TileKey> keyOf(Path file) {
        String name = String.valueOf(file.getFileName()).replaceFirst("^Copernicus_.*_([NS]\\d\\d)_00_", "$1");
        try {
            Optional<TileFormat> format = formatOf(file);
            Optional<TileKey> named = TileKey.fromName(name);
            return format.isEmpty()
                    ? Optional.empty()
                    : named.isPresent() ? named : format.get().keyOf(file);
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }

    private static Optional<TileFormat> formatOf(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return TileFolder.FORMATS.stream()
                .filter(format -> format.accepts(name))
                .findFirst();
    }

    private static Optional<String> extension(String name) {
        return EXTENSIONS.stream()
                .filter(name.toLowerCase(Locale.ROOT)::endsWith)
                .findFirst();
    }

    private static BadFileException refusal(String name, String cause) {
        return new BadFileException(name + " cannot be used as terrain: " + cause + ".");
    }
}
