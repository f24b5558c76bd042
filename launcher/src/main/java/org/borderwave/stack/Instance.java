package org.borderwave.stack;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;

/** Where one stack keeps its state, and the addresses at which it answers. */
public record Instance(Mode mode, Path directory, Ports ports) {
    static final String PORT_FILE = "port";

    public String portalUrl() {
        return "http://" + Ports.HOST + ":" + ports.portal();
    }

    public String keycloakUrl() {
        return "http://" + Ports.HOST + ":" + ports.keycloak();
    }

    public String realmUrl() {
        return keycloakUrl() + "/realms/" + Realm.NAME;
    }

    /** The application's own files, such as uploaded terrain. */
    public Path dataDirectory() {
        return directory.resolve("data");
    }

    public Path wildFlyLog() {
        return log(WildFly.NAME);
    }

    public Secrets secrets() {
        return new Secrets(directory.resolve("secrets.properties"));
    }

    /** A connection to the application's database, as its owner. */
    public Connection connect() throws SQLException {
        return DriverManager.getConnection(
                jdbcUrl(Postgres.PORTAL), Postgres.PORTAL, secrets().get(Secret.PORTAL_DATABASE));
    }

    /** Whether a launcher in another process has this instance. */
    public boolean isRunning() throws IOException {
        if (!Files.exists(lockFile())) {
            return false;
        }
        try (var channel = FileChannel.open(lockFile(), StandardOpenOption.WRITE);
                FileLock lock = channel.tryLock()) {
            return lock == null;
        }
    }

    String jdbcUrl(String database) {
        return "jdbc:postgresql://" + Ports.HOST + ":" + ports.postgres() + "/" + database;
    }

    Path lockFile() {
        return directory.resolve("launcher.lock");
    }

    Path log(String part) {
        return directory.resolve("logs").resolve(Folders.fileName(part) + ".log");
    }
}
