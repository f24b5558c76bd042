package org.borderwave.offline;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FetchCommandTest {
    @TempDir
    Path folder;

    @Test
    void skipsWhatIsThereAndReportsWhatTheSourceLacks() throws IOException {
        Files.write(folder.resolve("N54W007.hgt"), new byte[2 * 1201 * 1201]);
        HttpServer empty = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        empty.start();
        try {
            String source = "http://127.0.0.1:" + empty.getAddress().getPort();
            CommandRun run = CommandRun.of("terrain", "fetch", "--into", folder, "--source", source);
            assertThat(run.status()).isEqualTo(1);
            assertThat(run.out())
                    .contains("Already there: 1.", "Missing at the source", "N54W008")
                    .doesNotContain("N54W007");
        } finally {
            empty.stop(0);
        }
    }

    @Test
    void refusesASourceThatIsNoWebAddress() {
        CommandRun run = CommandRun.of("terrain", "fetch", "--into", folder, "--source", "not an address");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("--source must be");
    }
}
