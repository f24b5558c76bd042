package org.borderwave.stack;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.tukaani.xz.XZInputStream;

/** Unpacks the two forms in which the servers come. */
final class Archives {
    private static final int BUFFER_BYTES = 1 << 16;

    private Archives() {}

    /** A tar.gz with one top folder, which is dropped, or a jar around a txz. */
    static void unpack(Path archive, Path folder) throws IOException {
        if (archive.toString().endsWith(".jar")) {
            try (var jar = new ZipFile(archive.toFile())) {
                ZipEntry inner = jar.stream()
                        .filter(entry -> entry.getName().endsWith(".txz"))
                        .findFirst()
                        .orElseThrow(() -> new IOException(archive + " holds no .txz file"));
                untar(new XZInputStream(new BufferedInputStream(jar.getInputStream(inner))), folder, false);
            }
        } else {
            try (InputStream in = Files.newInputStream(archive)) {
                untar(new GZIPInputStream(in, BUFFER_BYTES), folder, true);
            }
        }
    }

    private static void untar(InputStream in, Path folder, boolean dropTopFolder) throws IOException {
        try (var tar = new TarArchiveInputStream(new BufferedInputStream(in, BUFFER_BYTES))) {
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                String name = entry.getName();
                Path path = folder.resolve(dropTopFolder ? name.substring(name.indexOf('/') + 1) : name)
                        .normalize();
                if (!path.startsWith(folder)) {
                    throw new IOException(name + " lies outside its archive");
                }
                Files.createDirectories(entry.isDirectory() ? path : Folders.parent(path));
                if (entry.isSymbolicLink()) {
                    Files.createSymbolicLink(path, Path.of(entry.getLinkName()));
                } else if (!entry.isDirectory()) {
                    Files.copy(tar, path);
                    if ((entry.getMode() & 0100) != 0) {
                        Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rwxr-xr-x"));
                    }
                }
            }
        }
    }
}
