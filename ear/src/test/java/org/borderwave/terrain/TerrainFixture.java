package org.borderwave.terrain;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.Callable;
import java.util.zip.GZIPOutputStream;
import org.borderwave.harness.BackgroundJobs;
import org.borderwave.harness.PortalTest;
import org.borderwave.harness.inside.LocalTerrainSource;
import org.borderwave.stack.Folders;
import org.junit.jupiter.api.AfterEach;

/** Base of the tests that add terrain. Each ends with none held, and with every cell assessed again. */
public abstract class TerrainFixture extends PortalTest {
    private static final int SIDE = 1201;

    private Duration ahead = Duration.ZERO;

    protected static TerrainService terrain(String user) {
        return as(user).service(TerrainService.class);
    }

    protected static Path folder() {
        return instance().dataDirectory().resolve("terrain");
    }

    /** An invented .hgt.gz tile: ridges from north to south, rising from the base by up to the relief. */
    protected static byte[] tile(int baseM, int reliefM) throws IOException {
        ByteBuffer heights = ByteBuffer.allocate(2 * SIDE * SIDE);
        for (int post = 0; post < SIDE * SIDE; post++) {
            heights.putShort((short) (baseM + reliefM * Math.pow(Math.sin(post % SIDE / 23.0), 2)));
        }
        var bytes = new ByteArrayOutputStream();
        try (var zipped = new GZIPOutputStream(bytes)) {
            zipped.write(heights.array());
        }
        return bytes.toByteArray();
    }

    protected static long count(String query) throws SQLException {
        try (var connection = database();
                var statement = connection.createStatement();
                var result = statement.executeQuery(query)) {
            result.next();
            return result.getLong(1);
        }
    }

    protected static void await(String what, Callable<Boolean> condition) throws Exception {
        Instant deadline = Instant.now().plusSeconds(120);
        while (!condition.call()) {
            assertThat(Instant.now()).as("waiting for " + what).isBefore(deadline);
            Thread.sleep(100);
        }
    }

    protected static void look() {
        as("comreg").service(TerrainWatch.class).look();
    }

    /** Has the portal look at the folder twice, long enough apart for it to have settled. */
    protected void letSettle() {
        look();
        ahead = ahead.plusSeconds(70);
        moveClockTo(Instant.now().plus(ahead));
        look();
    }

    @AfterEach
    protected final void removeTerrain() throws Exception {
        as("comreg").service(LocalTerrainSource.class).usePort(0);
        await("the download", () -> !terrain("comreg").download().running());
        BackgroundJobs.awaitAll();
        Folders.delete(folder());
        letSettle();
        BackgroundJobs.awaitAll();
        assertThat(terrain("comreg").idInUse()).isEqualTo("none");
        assertThat(count("with reset as (update terrain_state set unfinished = false, report = '' returning id)"
                        + " select count(*) from reset"))
                .isOne();
    }
}
