package org.borderwave.terrain;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;

/** One attempt to bring a partial file to its full length over HTTP. */
final class TileTransfer {
    private static final int RANGE_NOT_SATISFIABLE = 416;
    /** A source that only trickles is left after this many silences' worth of time. */
    private static final int SILENCES_AN_ATTEMPT = 20;

    /** The source has no such file. */
    static final class Missing extends IOException {
        private static final long serialVersionUID = 1L;
    }

    private TileTransfer() {}

    static void fetch(URI address, Path partial, Duration silence, LongConsumer progress, BooleanSupplier cancelled)
            throws IOException {
        long held = Files.exists(partial) ? Files.size(partial) : 0;
        HttpURLConnection connection = (HttpURLConnection) address.toURL().openConnection();
        connection.setConnectTimeout((int) silence.toMillis());
        connection.setReadTimeout((int) silence.toMillis());
        if (held > 0) {
            connection.setRequestProperty("Range", "bytes=" + held + "-");
        }
        try {
            int status = connection.getResponseCode();
            if (status == HttpURLConnection.HTTP_NOT_FOUND || status == HttpURLConnection.HTTP_GONE) {
                throw new Missing();
            }
            if (status == RANGE_NOT_SATISFIABLE && held > 0) {
                return;
            }
            boolean resumed = status == HttpURLConnection.HTTP_PARTIAL;
            if (resumed
                    && !String.valueOf(connection.getHeaderField("Content-Range"))
                            .startsWith("bytes " + held + "-")) {
                Files.deleteIfExists(partial);
                throw new IOException("the source resumed at the wrong place");
            }
            if (!resumed && status != HttpURLConnection.HTTP_OK) {
                throw new IOException("the source answered with HTTP status " + status);
            }
            if (!resumed) {
                Files.deleteIfExists(partial);
            }
            copy(connection, partial, resumed ? held : 0, silence, progress, cancelled);
        } catch (FileNotFoundException e) {
            throw new Missing();
        } finally {
            connection.disconnect();
        }
    }

    private static void copy(
            HttpURLConnection connection,
            Path partial,
            long held,
            Duration silence,
            LongConsumer progress,
            BooleanSupplier cancelled)
            throws IOException {
        long expected = held + connection.getContentLengthLong();
        long started = System.nanoTime();
        long total = held;
        // The connection is dropped by the caller: closing its stream first would wait for the rest of the body.
        InputStream in = connection.getInputStream();
        try (OutputStream out = Files.newOutputStream(partial, StandardOpenOption.CREATE, StandardOpenOption.APPEND)) {
            byte[] buffer = new byte[1 << 16];
            for (int count; (count = in.read(buffer)) >= 0; ) {
                total += count;
                if (Math.max(total, expected) > TileStore.MOST_BYTES) {
                    throw new IOException(TileStore.TOO_LARGE);
                }
                out.write(buffer, 0, count);
                progress.accept(total);
                if (cancelled.getAsBoolean()) {
                    throw new CancellationException();
                }
                if (System.nanoTime() - started > silence.toNanos() * SILENCES_AN_ATTEMPT) {
                    throw new IOException("the source is too slow");
                }
            }
        }
        if (total < expected) {
            throw new IOException("the connection closed after " + total + " of " + expected + " bytes");
        }
    }
}
