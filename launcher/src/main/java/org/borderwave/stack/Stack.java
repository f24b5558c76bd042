package org.borderwave.stack;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** PostgreSQL, Keycloak and WildFly for one instance, as local processes. Closing it stops them, at any stage. */
public final class Stack implements AutoCloseable {
    private final Instance instance;
    private final Consumer<String> progress;
    private final Supervisor supervisor;
    private final Postgres postgres;
    private final Keycloak keycloak;
    private final WildFly wildFly;
    private final Map<String, Part> parts = new ConcurrentHashMap<>();
    private @Nullable FileChannel lock;

    public Stack(Instance instance, Path serversDirectory, @Nullable Path terrain, Consumer<String> progress) {
        this.instance = instance;
        this.progress = progress;
        var servers = new Servers(Distribution.fromSystemProperty(), serversDirectory, progress);
        supervisor = new Supervisor(instance);
        postgres = new Postgres(instance, servers, supervisor);
        keycloak = new Keycloak(instance, servers, supervisor);
        wildFly = new WildFly(instance, servers, supervisor, terrain);
    }

    /** Whether no start has yet got as far as creating the first users. */
    public boolean isNew() {
        return !Files.exists(RealmInstaller.registeredAddress(instance));
    }

    /** Returns when the portal answers. */
    public void start() {
        try {
            claim();
            prepareSecrets();
            progress.accept("Starting PostgreSQL, Keycloak and WildFly...");
            running(postgres.start());
            startTogether(List.of(keycloak::start, wildFly::start));
            Part portal = parts.get(WildFly.NAME);
            if (portal != null && instance.mode() != Mode.TEST) {
                portal.await(() -> {
                    requireAlive();
                    return Http.status(instance.portalUrl() + "/health") == 200;
                });
            }
        } catch (IOException | UncheckedIOException e) {
            throw cannotStart(e);
        }
    }

    /** Throws if a part has ended. */
    public void requireAlive() {
        for (String name : List.of(Postgres.NAME, Keycloak.NAME, WildFly.NAME)) {
            Part part = parts.get(name);
            if (part != null && !part.process().isAlive()) {
                throw part.failure(
                        "stopped unexpectedly (exit status " + part.process().exitValue() + ")");
            }
        }
    }

    public boolean isWildFlyAlive() {
        Part part = parts.get(WildFly.NAME);
        return part != null && part.process().isAlive();
    }

    public void restartWildFly() throws IOException {
        supervisor.stop(WildFly.NAME);
        running(wildFly.start());
    }

    @Override
    public synchronized void close() {
        // Without the lock, the recorded processes are another launcher's.
        if (lock != null) {
            try (FileChannel held = lock) {
                lock = null;
                supervisor.close();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private synchronized void claim() throws IOException {
        Folders.createPrivately(instance.directory());
        Path portFile = instance.directory().resolve(Instance.PORT_FILE);
        var channel = FileChannel.open(instance.lockFile(), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (channel.tryLock() == null) {
            channel.close();
            String port = Files.exists(portFile) ? " on port " + Files.readString(portFile) : "";
            throw new StackFailure("Borderwave is already running" + port + " with the data in " + instance.directory()
                    + ". Stop it first, or set another BORDERWAVE_HOME and BORDERWAVE_PORT.");
        }
        lock = channel;
        supervisor.stopAll();
        instance.ports().requireFree();
        Files.writeString(portFile, Integer.toString(instance.ports().portal()));
    }

    private void prepareSecrets() throws IOException {
        Secrets secrets = instance.secrets();
        if (!Files.exists(secrets.file())) {
            if (Files.exists(postgres.cluster())) {
                throw new StackFailure(secrets.file()
                        + " is missing, and the database beside it needs its passwords. Restore it from a backup.");
            }
            secrets.generate();
        }
    }

    /** Fails as soon as any one of them does. */
    private void startTogether(List<Callable<Part>> starts) {
        ExecutorService threads = Executors.newCachedThreadPool();
        try {
            var results = new ExecutorCompletionService<Part>(threads);
            int pending = starts.stream().map(results::submit).toList().size();
            for (; pending > 0; pending--) {
                running(results.take().get());
            }
        } catch (ExecutionException e) {
            throw e.getCause() instanceof StackFailure failure ? failure : cannotStart(e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw cannotStart(e);
        } finally {
            threads.shutdownNow();
        }
    }

    private void running(Part part) {
        parts.put(part.name(), part);
        progress.accept(part.name() + " is up.");
    }

    private StackFailure cannotStart(@Nullable Throwable cause) {
        return new StackFailure("Borderwave cannot start in " + instance.directory() + ": " + cause, cause);
    }
}
