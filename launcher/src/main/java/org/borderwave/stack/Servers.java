package org.borderwave.stack;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.function.Consumer;

/** The unpacked servers. They hold no state, so all instances share them. */
record Servers(Distribution distribution, Path directory, Consumer<String> progress) {
    /** A step that a freshly unpacked server needs once. */
    interface Preparation {
        void apply(Path installation) throws IOException;
    }

    Path install(String part, String artifact) throws IOException {
        return install(part, artifact, installation -> {});
    }

    Path install(String part, String artifact, Preparation preparation) throws IOException {
        Path archive = distribution.archive(artifact);
        String name = archive.getFileName().toString().replaceFirst("\\.(tar\\.gz|jar)$", "");
        Path installation = directory.resolve(name);
        Path complete = installation.resolve(".complete");
        Files.createDirectories(directory);
        try (var lock = FileChannel.open(
                directory.resolve(name + ".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            lock.lock();
            if (!Files.exists(complete)) {
                progress.accept("Unpacking " + part + " (first start only)...");
                Folders.delete(installation);
                Archives.unpack(archive, installation);
                preparation.apply(installation);
                Files.createFile(complete);
            }
        }
        return installation;
    }
}
