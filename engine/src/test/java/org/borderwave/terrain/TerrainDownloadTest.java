package org.borderwave.terrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TerrainDownloadTest {
    private static final TileKey FIRST = new TileKey(54, -7);
    private static final TileKey SECOND = new TileKey(54, -8);
    private static final int PART = 1000;

    private enum Answer {
        SOUND,
        MISSING,
        BUSY,
        TRUNCATED,
        STALLED,
        RANGE_IGNORED,
        GARBAGE,
        OTHER_TILE
    }

    @TempDir
    Path folder;

    private final Queue<Answer> script = new ConcurrentLinkedQueue<>();
    private final List<String> paths = new CopyOnWriteArrayList<>();
    private final List<Integer> starts = new CopyOnWriteArrayList<>();
    private HttpServer server;

    @BeforeEach
    void serve() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", this::answer);
        server.start();
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    private void answer(HttpExchange exchange) throws IOException {
        Answer answer = script.isEmpty() ? Answer.SOUND : script.remove();
        String path = exchange.getRequestURI().getPath();
        String range = exchange.getRequestHeaders().getFirst("Range");
        int start = range == null || answer == Answer.RANGE_IGNORED ? 0 : Integer.parseInt(range.replaceAll("\\D", ""));
        paths.add(path);
        starts.add(start);
        if (answer == Answer.MISSING || answer == Answer.BUSY) {
            exchange.sendResponseHeaders(answer == Answer.MISSING ? 404 : 503, -1);
            exchange.close();
            return;
        }
        boolean first = path.contains("W007") && answer != Answer.OTHER_TILE;
        byte[] tile = answer == Answer.GARBAGE ? new byte[3000] : TestTiles.at(first ? FIRST : SECOND);
        if (start > 0) {
            exchange.getResponseHeaders()
                    .set("Content-Range", "bytes " + start + "-" + (tile.length - 1) + "/" + tile.length);
        }
        exchange.sendResponseHeaders(start > 0 ? 206 : 200, tile.length - start);
        boolean partly = answer == Answer.TRUNCATED || answer == Answer.STALLED;
        exchange.getResponseBody().write(tile, start, partly ? PART : tile.length - start);
        exchange.getResponseBody().flush();
        if (answer != Answer.STALLED) {
            exchange.getResponseBody().close();
        }
    }

    private TerrainDownload download(List<TileKey> tiles, Answer... answers) {
        script.addAll(List.of(answers));
        URI source = URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/dem");
        return new TerrainDownload(source, new TileStore(folder), tiles, Duration.ofMillis(1500), Duration.ZERO);
    }

    private DownloadReport run(Answer... answers) throws IOException {
        return download(List.of(FIRST, SECOND), answers).run(progress -> {}, () -> false);
    }

    @Test
    void reportsAMissingTileAndLaterFetchesOnlyThat() throws IOException {
        DownloadReport report = run(Answer.MISSING);
        assertThat(report.complete()).isFalse();
        assertThat(report.summary()).contains("Missing at the source: N54W007");
        assertThat(paths.get(0))
                .isEqualTo(
                        "/dem/Copernicus_DSM_COG_30_N54_00_W007_00_DEM/Copernicus_DSM_COG_30_N54_00_W007_00_DEM.tif");

        assertThat(run())
                .isEqualTo(new DownloadReport(List.of(FIRST), List.of(SECOND), List.of(), List.of(), 0, false));
        assertThat(paths).hasSize(3);
        assertThat(Terrain.fromFolder(folder).tiles()).containsExactly(SECOND, FIRST);
    }

    @Test
    void resumesAfterATruncatedAndAStalledAnswer() throws IOException {
        assertThat(run(Answer.TRUNCATED, Answer.STALLED, Answer.BUSY).complete())
                .isTrue();
        assertThat(starts).containsExactly(0, PART, 2 * PART, 2 * PART, 0);
        assertThat(folder.resolve("N54W007.tif")).hasBinaryContent(TestTiles.at(FIRST));
    }

    @Test
    void startsAgainWhenTheSourceCannotResumeOrSendsTheWrongThing() throws IOException {
        assertThat(run(Answer.GARBAGE, Answer.OTHER_TILE, Answer.TRUNCATED, Answer.RANGE_IGNORED)
                        .complete())
                .isTrue();
        assertThat(folder.resolve("N54W007.tif")).hasBinaryContent(TestTiles.at(FIRST));
    }

    @Test
    void replacesADamagedTile() throws IOException {
        Files.write(folder.resolve("N54W007.hgt"), new byte[10]);
        assertThat(run().fetched()).containsExactly(FIRST, SECOND);
        assertThat(folder.resolve("N54W007.hgt")).doesNotExist();
    }

    @Test
    void cancellingKeepsThePartOutOfSightForNextTime() throws IOException {
        AtomicBoolean cancelled = new AtomicBoolean();
        DownloadReport report = download(List.of(FIRST, SECOND), Answer.STALLED)
                .run(progress -> cancelled.set(progress.tileBytes() == PART), cancelled::get);
        assertThat(report.cancelled()).isTrue();
        assertThat(report.untried()).isEqualTo(2);
        assertThat(Terrain.fromFolder(folder).tiles()).isEmpty();
        assertThat(run().complete()).isTrue();
        assertThat(starts).containsExactly(0, PART, 0);
    }

    @Test
    void givesUpOnASourceThatKeepsFailing() throws IOException {
        script.addAll(java.util.Collections.nCopies(100, Answer.BUSY));
        DownloadReport report = download(TerrainDownload.landTiles()).run(progress -> {}, () -> false);
        assertThat(report.failures()).hasSize(3).allMatch(failure -> failure.endsWith("HTTP status 503."));
        assertThat(report.untried()).isEqualTo(TerrainDownload.landTiles().size() - 3);
    }

    @Test
    void onlyOneDownloadRunsInAFolder() throws IOException {
        DownloadReport report = download(List.of(FIRST))
                .run(
                        progress ->
                                assertThatIOException().isThrownBy(this::run).withMessageContaining("Another"),
                        () -> false);
        assertThat(report.complete()).isTrue();
    }

    @Test
    void wantsOnlyTilesWithLandFromAWebAddress() {
        assertThat(TerrainDownload.landTiles())
                .contains(FIRST, new TileKey(51, -11), new TileKey(60, -2), new TileKey(52, 1))
                .doesNotContain(new TileKey(55, -11), new TileKey(56, 0), new TileKey(49, 0));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new TerrainDownload(folder.toUri(), new TileStore(folder)));
    }
}
