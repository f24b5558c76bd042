package org.borderwave.harness;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import org.borderwave.launcher.ServeTestsCommand;
import org.borderwave.stack.Folders;
import org.borderwave.stack.Home;
import org.borderwave.stack.Instance;
import org.borderwave.stack.Mode;
import org.borderwave.stack.Ports;
import org.borderwave.stack.Stack;

/** The servers of this run: its own, in a temporary home, or for "test --only" those of "test --serve". */
record TestStack(Instance instance, boolean hasEarlierDeployment, AutoCloseable release) implements AutoCloseable {
    // Each deployment leaves classes behind, so WildFly is replaced well before they fill its memory.
    private static final int DEPLOYMENTS_PER_BOOT = 12;

    private static TestStack current;

    static synchronized TestStack get() {
        if (current == null) {
            throw new IllegalStateException("The servers run only for tests that extend PortalTest.");
        }
        return current;
    }

    static synchronized TestStack open() throws IOException, InterruptedException {
        Home home = Home.fromEnvironment();
        boolean share = Boolean.getBoolean("borderwave.borrow")
                && home.instance(Mode.TEST, Ports.spare()).isRunning();
        current = share ? borrow(home.lastStarted(Mode.TEST)) : boot(home);
        System.setProperty(
                "borderwave.management.port",
                Integer.toString(current.instance.ports().management()));
        return current;
    }

    ServerLog logFromNow() {
        return new ServerLog(
                instance.wildFlyLog(), instance.wildFlyLog().toFile().length());
    }

    void empty() throws IOException, SQLException {
        try (Connection connection = instance.connect();
                Statement sql = connection.createStatement()) {
            // Pooled connections remember plans for the tables that are about to go.
            sql.execute("select pg_terminate_backend(pid) from pg_stat_activity"
                    + " where usename = current_user and pid <> pg_backend_pid()");
            sql.execute("drop owned by current_user cascade");
        }
        Folders.delete(instance.dataDirectory());
        Files.createDirectories(instance.dataDirectory());
    }

    @Override
    public void close() throws Exception {
        release.close();
    }

    private static TestStack boot(Home home) throws IOException {
        Path directory = Files.createTempDirectory("borderwave test ");
        var instance = new Instance(Mode.TEST, directory, Ports.spare());
        var stack = new Stack(instance, home.servers(), null, System.err::println);
        AutoCloseable release = () -> {
            stack.close();
            keepLogs(instance);
            Folders.delete(directory);
        };
        try {
            stack.start();
        } catch (RuntimeException e) {
            stack.close();
            throw e;
        }
        return new TestStack(instance, false, release);
    }

    private static void keepLogs(Instance instance) throws IOException {
        Files.write(Path.of("target", "wildfly.log"), Files.readAllBytes(instance.wildFlyLog()));
    }

    private static TestStack borrow(Instance instance) throws IOException, InterruptedException {
        var lock = FileChannel.open(
                instance.directory().resolve("tests.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (lock.tryLock() == null) {
            System.err.println("Waiting for another test run to finish with the servers...");
            lock.lock();
        }
        Path count = ServeTestsCommand.deploymentCount(instance);
        int deployments = awaitCount(instance, count);
        if (deployments >= DEPLOYMENTS_PER_BOOT) {
            Files.delete(count);
            deployments = awaitCount(instance, count);
        }
        Files.writeString(count, Integer.toString(deployments + 1));
        return new TestStack(instance, deployments > 0, lock);
    }

    private static int awaitCount(Instance instance, Path count) throws IOException, InterruptedException {
        while (count.toFile().length() == 0) {
            if (!instance.isRunning()) {
                throw new IllegalStateException("\"./borderwave test --serve\" has stopped.");
            }
            Thread.sleep(200);
        }
        return Integer.parseInt(Files.readString(count));
    }
}
