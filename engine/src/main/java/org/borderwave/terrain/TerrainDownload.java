package org.borderwave.terrain;

import java.io.IOException;
import java.net.ConnectException;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.borderwave.sheet.BadFileException;
import org.borderwave.territory.Territory;

/** Fetches the Copernicus GLO-90 tiles of Ireland and the United Kingdom into a folder, one at a time. */
public final class TerrainDownload {
    public static final URI COPERNICUS = URI.create("https://copernicus-dem-90m.s3.amazonaws.com/");
    /** To be shown wherever the tiles are offered. */
    public static final String CREDIT =
            "Copernicus DEM GLO-90 © DLR and Airbus Defence and Space, provided under Copernicus by the EU and ESA.";

    private static final int ATTEMPTS = 4;
    private static final int FAILURES_IN_A_ROW = 3;
    private static final int PAUSE_SLICES = 10;

    private final String source;
    private final TileStore store;
    private final List<TileKey> tiles;
    private final Duration silence;
    private final Duration firstPause;

    /** Throws IllegalArgumentException, with a message fit to show, unless the source is an http or https address. */
    public TerrainDownload(URI source, TileStore store) {
        this(source, store, landTiles(), Duration.ofSeconds(30), Duration.ofSeconds(1));
    }

    TerrainDownload(URI source, TileStore store, List<TileKey> tiles, Duration silence, Duration firstPause) {
        if (!String.valueOf(source.getScheme()).matches("(?i)https?")
                || source.getHost() == null
                || source.getPort() > 65_535
                || source.getQuery() != null
                || source.getFragment() != null) {
            throw new IllegalArgumentException("The terrain source must be the http or https address of a folder.");
        }
        this.source = source.toString().replaceFirst("/*$", "/");
        this.store = store;
        this.tiles = tiles;
        this.silence = silence;
        this.firstPause = firstPause;
    }

    /** Every tile with land of either country or the Isle of Man, those nearest the land border first. */
    public static List<TileKey> landTiles() {
        List<TileKey> tiles = new ArrayList<>();
        for (int south = TileStore.SOUTH_WEST.southDeg(); south <= TileStore.NORTH_EAST.southDeg(); south++) {
            for (int west = TileStore.SOUTH_WEST.westDeg(); west <= TileStore.NORTH_EAST.westDeg(); west++) {
                if (Territory.bundled().hasLand(south, west)) {
                    tiles.add(new TileKey(south, west));
                }
            }
        }
        tiles.sort(Comparator.comparingDouble(tile -> Math.hypot(tile.southDeg() - 54, 0.6 * (tile.westDeg() + 7.5))));
        return List.copyOf(tiles);
    }

    /**
     * Runs on the calling thread, whose interruption also cancels. What was fetched is kept, parts of tiles included.
     *
     * @param progress called for every block of bytes, so it should be quick
     * @throws IOException if the folder cannot be written, or another download into it is running
     */
    public DownloadReport run(Consumer<DownloadProgress> progress, BooleanSupplier cancelled) throws IOException {
        Files.createDirectories(store.folder());
        try (FileChannel lock = FileChannel.open(
                store.folder().resolve(".download.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            if (lock.tryLock() == null) {
                throw new OverlappingFileLockException();
            }
            return fetchAll(progress, () -> Thread.currentThread().isInterrupted() || cancelled.getAsBoolean());
        } catch (OverlappingFileLockException e) {
            throw new IOException("Another terrain download into this folder is running.", e);
        }
    }

    private DownloadReport fetchAll(Consumer<DownloadProgress> progress, BooleanSupplier cancelled) {
        List<TileKey> fetched = new ArrayList<>();
        List<TileKey> there = new ArrayList<>();
        List<TileKey> missing = new ArrayList<>();
        List<String> failures = new ArrayList<>();
        int done = 0;
        for (int failedInARow = 0;
                done < tiles.size() && failedInARow < FAILURES_IN_A_ROW && !cancelled.getAsBoolean();
                done++) {
            TileKey tile = tiles.get(done);
            try {
                progress.accept(new DownloadProgress(done, tiles.size(), tile, 1, 0));
                if (store.holds(tile)) {
                    there.add(tile);
                } else {
                    fetchWithRetries(done, progress, cancelled);
                    fetched.add(tile);
                    failedInARow = 0;
                }
            } catch (TileTransfer.Missing e) {
                missing.add(tile);
            } catch (IOException e) {
                failures.add(tile.name() + ": " + cause(e));
                failedInARow++;
            } catch (CancellationException e) {
                break;
            }
        }
        int untried = tiles.size() - done;
        return new DownloadReport(fetched, there, missing, failures, untried, untried > 0 && cancelled.getAsBoolean());
    }

    private void fetchWithRetries(int index, Consumer<DownloadProgress> progress, BooleanSupplier cancelled)
            throws IOException {
        TileKey tile = tiles.get(index);
        String name = "Copernicus_DSM_COG_30_" + tile.name().substring(0, 3) + "_00_"
                + tile.name().substring(3) + "_00_DEM";
        Path partial = store.folder().resolve("." + tile.name() + ".part.tif");
        for (int attempt = 1; ; attempt++) {
            int current = attempt;
            try {
                TileTransfer.fetch(
                        URI.create(source + name + "/" + name + ".tif"),
                        partial,
                        silence,
                        bytes -> progress.accept(new DownloadProgress(index, tiles.size(), tile, current, bytes)),
                        cancelled);
                install(partial, tile);
                return;
            } catch (IOException e) {
                if (cancelled.getAsBoolean()) {
                    throw new CancellationException();
                }
                if (e instanceof TileTransfer.Missing || attempt == ATTEMPTS) {
                    throw e;
                }
            }
            pause(firstPause.toMillis() << (attempt - 1), cancelled);
        }
    }

    private void install(Path partial, TileKey wanted) throws IOException {
        try {
            TileKey found = store.check(partial, "the file");
            if (!found.equals(wanted)) {
                throw new BadFileException("the source sent the tile " + found.name() + " instead.");
            }
            store.put(partial, wanted);
        } finally {
            // A whole file that is wrong would stay wrong if resumed.
            Files.deleteIfExists(partial);
        }
    }

    private static void pause(long millis, BooleanSupplier cancelled) {
        try {
            for (int slice = 0; slice < PAUSE_SLICES && !cancelled.getAsBoolean(); slice++) {
                Thread.sleep(millis / PAUSE_SLICES);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        if (cancelled.getAsBoolean()) {
            throw new CancellationException();
        }
    }

    private static String cause(IOException e) {
        if (e instanceof UnknownHostException || e instanceof ConnectException) {
            return "the source cannot be reached.";
        }
        return e instanceof SocketTimeoutException
                ? "the source stopped answering."
                : String.valueOf(e.getMessage()).replaceFirst("\\.?$", ".");
    }
}
