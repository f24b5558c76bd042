package org.borderwave.terrain;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** A stand-in for Copernicus on the loopback address, holding two invented tiles. */
public final class TileServer implements AutoCloseable {
    /** In the order in which they are fetched. The second trickles in until {@link #slow} is cleared. */
    public static final List<TileKey> TILES = TerrainDownload.landTiles().subList(0, 2);

    private static final Path SAMPLE =
            Path.of("../engine/src/test/resources/org/borderwave/terrain/like-copernicus.tif");

    /** Each request for a tile that is held: its name, and its Range header. */
    final List<String> requests = new CopyOnWriteArrayList<>();

    volatile boolean slow = true;
    private final HttpServer server;

    public TileServer() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            try (exchange) {
                answer(exchange);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        });
        server.start();
    }

    public int port() {
        return server.getAddress().getPort();
    }

    @Override
    public void close() {
        slow = false;
        server.stop(0);
    }

    private void answer(HttpExchange exchange) throws IOException, InterruptedException {
        String wanted = exchange.getRequestURI().getPath().replace("_00_", "");
        TileKey key = TILES.stream()
                .filter(tile -> wanted.contains(tile.name()))
                .findFirst()
                .orElse(null);
        if (key == null) {
            exchange.sendResponseHeaders(404, -1);
            return;
        }
        byte[] file = tile(key);
        String range = exchange.getRequestHeaders().getFirst("Range");
        requests.add(key.name() + " " + range);
        int from = range == null ? 0 : Integer.parseInt(range.replaceAll("\\D", ""));
        if (from > 0) {
            exchange.getResponseHeaders()
                    .add("Content-Range", "bytes " + from + "-" + (file.length - 1) + "/" + file.length);
        }
        exchange.sendResponseHeaders(from > 0 ? 206 : 200, file.length - from);
        for (int at = from; at < file.length; at++) {
            exchange.getResponseBody().write(file[at]);
            if (slow && key.equals(TILES.get(1))) {
                exchange.getResponseBody().flush();
                Thread.sleep(25);
            }
        }
    }

    /** The sample, with its tie point moved to this tile's corner. */
    private static byte[] tile(TileKey key) throws IOException {
        ByteBuffer file = ByteBuffer.wrap(Files.readAllBytes(SAMPLE)).order(ByteOrder.LITTLE_ENDIAN);
        int at = 0;
        while (!(Math.abs(file.getDouble(at) + 7) < 1e-9 && Math.abs(file.getDouble(at + 8) - 55) < 1e-9)) {
            at++;
        }
        return file.putDouble(at, key.westDeg())
                .putDouble(at + 8, key.southDeg() + 1)
                .array();
    }
}
