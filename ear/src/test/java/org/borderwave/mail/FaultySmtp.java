package org.borderwave.mail;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** A mail server on this machine that goes wrong in a chosen way. */
final class FaultySmtp implements AutoCloseable {
    enum Fault {
        HANGS_UP,
        SAYS_NOTHING,
        KNOWS_NO_ONE
    }

    private final ServerSocket listener = new ServerSocket(0, 10, InetAddress.getLoopbackAddress());
    private final CompletableFuture<Socket> firstCaller = new CompletableFuture<>();

    FaultySmtp(Fault fault) throws IOException {
        new Thread(() -> {
                    while (!listener.isClosed()) {
                        serve(fault);
                    }
                })
                .start();
    }

    int port() {
        return listener.getLocalPort();
    }

    void awaitCaller() throws Exception {
        firstCaller.get(60, TimeUnit.SECONDS);
    }

    @Override
    public void close() throws IOException {
        listener.close();
        if (firstCaller.isDone()) {
            firstCaller.join().close();
        }
    }

    private void serve(Fault fault) {
        try (Socket caller = listener.accept()) {
            firstCaller.complete(caller);
            var in = new BufferedReader(new InputStreamReader(caller.getInputStream(), StandardCharsets.US_ASCII));
            if (fault == Fault.SAYS_NOTHING) {
                in.readLine();
            } else if (fault == Fault.KNOWS_NO_ONE) {
                String answer = "220 Ready";
                for (String line = ""; line != null; line = in.readLine()) {
                    if (!line.isEmpty()) {
                        answer = line.startsWith("RCPT") ? "550 No mailbox " + line.substring(8) : "250 OK";
                    }
                    caller.getOutputStream().write((answer + "\r\n").getBytes(StandardCharsets.US_ASCII));
                }
            }
        } catch (IOException closed) {
            // The test is over, or the portal has hung up.
        }
    }
}
