package org.borderwave.offline;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.borderwave.antenna.MeasuredPattern;
import org.borderwave.antenna.MsiFile;
import org.borderwave.sheet.BadFileException;

/** A folder of MSI files as an antenna library: a pattern goes by its file's name, with or without the extension. */
final class AntennaFolder {
    private final List<Path> files;

    AntennaFolder(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            throw new BadFileException("--antennas: " + folder + " is not a folder.");
        }
        try (Stream<Path> listing = Files.list(folder)) {
            files = listing.filter(Files::isRegularFile).sorted().toList();
        }
    }

    /** Throws UncheckedIOException when the name fits several files, or one that is no pattern. */
    Optional<MeasuredPattern> find(String name) {
        List<Path> whole = files.stream()
                .filter(file -> nameOf(file).equalsIgnoreCase(name))
                .toList();
        List<Path> found = whole.isEmpty()
                ? files.stream()
                        .filter(file ->
                                nameOf(file).replaceFirst("\\.\\w+$", "").equalsIgnoreCase(name))
                        .toList()
                : whole;
        if (found.isEmpty()) {
            return Optional.empty();
        }
        if (found.size() > 1) {
            throw failure("The pattern “" + name + "” fits several files: "
                    + found.stream().map(AntennaFolder::nameOf).toList() + ". Give its file's whole name.");
        }
        try (InputStream in = Files.newInputStream(found.get(0))) {
            return Optional.of(
                    MsiFile.read(in.readNBytes(MsiFile.MOST_BYTES + 1), name).patternNamed(name));
        } catch (IOException e) {
            throw failure(
                    found.get(0) + ": " + (e instanceof BadFileException ? e.getMessage() : "It cannot be read."));
        }
    }

    private static UncheckedIOException failure(String message) {
        return new UncheckedIOException(new BadFileException(message));
    }

    private static String nameOf(Path file) {
        return String.valueOf(file.getFileName());
    }
}
