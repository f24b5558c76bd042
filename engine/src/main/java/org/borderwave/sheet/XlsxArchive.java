package org.borderwave.sheet;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;

/** The zip archive of a workbook, which refuses any part that would unpack to an unreasonable size. */
final class XlsxArchive {
    private static final long MOST_UNPACKED_BYTES = 400L << 20;
    private static final long ALWAYS_UNPACKED_BYTES = 8L << 20;
    private static final int HIGHEST_RATIO = 100;

    private final ZipFile zip;
    private long unpackedBytes;

    @FunctionalInterface
    interface Work<T> {
        T on(XlsxArchive archive) throws IOException, XMLStreamException;
    }

    private XlsxArchive(ZipFile zip) {
        this.zip = zip;
    }

    // Only a file gives access to the archive's directory, which holds the sizes.
    static <T> T read(byte[] bytes, Work<T> work) throws BadFileException {
        Path copy = null;
        try {
            copy = Files.createTempFile("borderwave", ".xlsx");
            Files.write(copy, bytes);
        } catch (IOException e) {
            if (copy != null) {
                copy.toFile().delete();
            }
            throw new BadFileException("The workbook cannot be opened: the temporary folder is full or locked.", e);
        }
        try (ZipFile zip = new ZipFile(copy.toFile())) {
            return work.on(new XlsxArchive(zip));
        } catch (BadFileException e) {
            throw e;
        } catch (IOException | XMLStreamException | IllegalArgumentException e) {
            throw damaged(e);
        } finally {
            copy.toFile().delete();
        }
    }

    static BadFileException damaged(Exception cause) {
        return new BadFileException(
                "The workbook is damaged or was cut short. Open it in a spreadsheet and save it again.", cause);
    }

    boolean has(String name) {
        return zip.getEntry(name) != null;
    }

    /** Counts a part against the limits without unpacking it. */
    ZipEntry admit(String name, long mostBytes) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new IOException("No part " + name);
        }
        long size = entry.getSize();
        unpackedBytes += size;
        if (size > mostBytes
                || unpackedBytes > MOST_UNPACKED_BYTES
                || (size > ALWAYS_UNPACKED_BYTES && size / HIGHEST_RATIO > entry.getCompressedSize())) {
            throw new BadFileException("The workbook expands to " + (unpackedBytes >> 20)
                    + " MB or more, far beyond what 200,000 rows need. Save the one sheet as CSV.");
        }
        return entry;
    }

    XmlPart open(String name, long mostBytes) throws IOException, XMLStreamException {
        ZipEntry entry = admit(name, mostBytes);
        return new XmlPart(zip.getInputStream(entry), entry.getSize());
    }
}
