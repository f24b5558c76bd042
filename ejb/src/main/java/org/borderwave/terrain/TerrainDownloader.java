package org.borderwave.terrain;

import jakarta.annotation.PreDestroy;
import jakarta.annotation.Resource;
import jakarta.enterprise.concurrent.ManagedExecutorService;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.net.URI;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.borderwave.access.Caller;
import org.borderwave.problem.Conflict;
import org.borderwave.text.Formats;

/** Runs the download in the background. Its progress is in the database, where any node can read or cancel it. */
@ApplicationScoped
public class TerrainDownloader {
    private static final Logger LOG = Logger.getLogger(TerrainDownloader.class.getName());
    private static final long REPORT_EVERY_NANOS = 500_000_000;

    @Resource(lookup = "java:jboss/ee/concurrency/executor/default")
    private ManagedExecutorService executor;

    @Inject
    private TerrainSource source;

    @Inject
    private TerrainKeeper keeper;

    private volatile boolean stopping;

    /** Call it outside a transaction, so that the start is committed before the download reports. */
    void start(Caller caller) {
        TerrainDownload download;
        try {
            download = new TerrainDownload(
                    URI.create(source.address()),
                    TerrainFolders.fromEnvironment().store());
        } catch (IllegalArgumentException e) {
            throw new Conflict("The setting BORDERWAVE_TERRAIN_SOURCE is not the http or https address of a folder."
                    + " Ask the portal’s operator to put it right.");
        }
        var run = new Run(
                keeper.downloadStarted(caller, TerrainDownload.landTiles().size()));
        executor.execute(() -> run.complete(download));
    }

    @PreDestroy
    void stop() {
        stopping = true;
    }

    /** Trying again cannot bring a tile that the source lacks. A source that lacks most is the wrong one. */
    private static boolean leavesNothingToResume(DownloadReport report) {
        return report.failures().isEmpty()
                && report.untried() == 0
                && report.missing().size()
                        < report.fetched().size() + report.alreadyThere().size();
    }

    private final class Run {
        private final int number;
        private int tilesDone;
        private String doing = "Starting.";
        private long reportedAtNanos = System.nanoTime();
        private boolean cancelled;

        Run(int number) {
            this.number = number;
        }

        void complete(TerrainDownload download) {
            String outcome;
            boolean whole = false;
            try {
                DownloadReport report = download.run(this::progressed, this::cancelled);
                outcome = report.summary()
                        + (report.failures().isEmpty() ? "" : " " + String.join(" ", report.failures()));
                whole = leavesNothingToResume(report);
            } catch (IOException e) {
                outcome = "Nothing could be stored: " + e.getMessage();
            } catch (RuntimeException e) {
                LOG.log(Level.SEVERE, "The terrain download failed", e);
                outcome = "Something went wrong, and the fault is logged.";
            }
            if (!stopping) {
                keeper.downloadEnded(number, outcome, whole);
            }
        }

        private void progressed(DownloadProgress progress) {
            tilesDone = progress.tilesDone();
            doing = "Fetching " + progress.current().name() + ": " + Formats.fixed(progress.tileBytes() / 1e6, 1)
                    + " MB" + (progress.attempt() > 1 ? ", attempt " + progress.attempt() : "") + ".";
        }

        private boolean cancelled() {
            if (!stopping && !cancelled && System.nanoTime() - reportedAtNanos >= REPORT_EVERY_NANOS) {
                cancelled = !keeper.downloadProgressed(number, tilesDone, doing);
                reportedAtNanos = System.nanoTime();
            }
            return cancelled || stopping;
        }
    }
}
