package org.borderwave.harness;

import static org.assertj.core.api.Assertions.fail;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;

/** Waits for the portal's background assessment. */
public final class BackgroundJobs {
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private BackgroundJobs() {}

    /** Returns once every job has finished and its notice has been sent. */
    public static void awaitAll() {
        await("select not exists (select 1 from assessment_job where finished_at is null)");
    }

    /** Returns once the query answers true. */
    public static void await(String query) {
        long start = System.nanoTime();
        try (Connection connection = TestStack.get().instance().connect();
                Statement statement = connection.createStatement()) {
            while (System.nanoTime() - start < PATIENCE.toNanos()) {
                try (ResultSet answer = statement.executeQuery(query)) {
                    if (answer.next() && answer.getBoolean(1)) {
                        return;
                    }
                }
                Thread.sleep(40);
            }
        } catch (SQLException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
        fail("Still false: %s", query);
    }
}
