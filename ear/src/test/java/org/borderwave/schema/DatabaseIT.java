package org.borderwave.schema;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.sql.DriverManager;
import java.sql.SQLException;
import org.borderwave.harness.Modules;
import org.borderwave.harness.PortalTest;
import org.borderwave.harness.inside.ValidateMapping;
import org.borderwave.stack.Secret;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DatabaseIT extends PortalTest {
    @Test
    void everyEntityMatchesTheMigratedSchema() {
        long entities = Modules.CLASSES.stream()
                .filter(type -> type.isAnnotatedWith("jakarta.persistence.Entity"))
                .count();
        assertThat(as("comreg").run(new ValidateMapping())).isEqualTo(Math.toIntExact(entities));
    }

    @ParameterizedTest
    @CsvSource({
        "fsync, on",
        "synchronous_commit, on",
        "full_page_writes, on",
        "data_checksums, on",
        "password_encryption, scram-sha-256",
        "listen_addresses, 127.0.0.1",
        "is_superuser, off"
    })
    void isDurableAndPrivate(String setting, String expected) throws SQLException {
        assertThat(query("show " + setting)).isEqualTo(expected);
    }

    @Test
    void sortsAndMatchesIrishNames() throws SQLException {
        assertThat(query("select string_agg(n, ' ' order by n) from unnest(array['Fanad', 'Éire', 'doire']) n"))
                .isEqualTo("doire Éire Fanad");
        assertThat(query("select 'DÚN' ilike 'dún'")).isEqualTo("t");
    }

    @Test
    void refusesAWrongPassword() {
        assertThatThrownBy(() -> connect("borderwave", "wrong")).hasMessageContaining("password authentication failed");
    }

    @Test
    void keepsThePortalOutOfKeycloaksDatabase() {
        assertThatThrownBy(() -> connect("keycloak", instance().secrets().get(Secret.PORTAL_DATABASE)))
                .hasMessageContaining("permission denied");
    }

    @Test
    void thePortalReplacesConnectionsThatWereCut() throws SQLException {
        assertThat(anonymous().get("/health").status()).isEqualTo(200);
        assertThat(query("select count(pg_terminate_backend(pid, 5000)) from pg_stat_activity"
                        + " where usename = current_user and pid <> pg_backend_pid()"))
                .isNotEqualTo("0");
        assertThat(anonymous().get("/health").body()).isEqualToIgnoringNewLines("{\"status\":\"UP\"}");
    }

    private static void connect(String database, String password) throws SQLException {
        String url = "jdbc:postgresql://127.0.0.1:" + instance().ports().postgres() + "/" + database;
        DriverManager.getConnection(url, "borderwave", password).close();
    }

    private static String query(String sql) throws SQLException {
        try (var connection = database();
                var statement = connection.createStatement();
                var rows = statement.executeQuery(sql)) {
            rows.next();
            return rows.getString(1);
        }
    }
}
