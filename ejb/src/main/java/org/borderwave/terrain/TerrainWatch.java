package org.borderwave.terrain;

import jakarta.annotation.security.PermitAll;
import jakarta.ejb.ConcurrencyManagement;
import jakarta.ejb.ConcurrencyManagementType;
import jakarta.ejb.DependsOn;
import jakarta.ejb.Schedule;
import jakarta.ejb.Singleton;
import jakarta.ejb.Startup;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Set;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Notices terrain that came by another way than the portal's page: a restart, the command line or a copy. */
@Singleton
@Startup
@DependsOn("Migrations")
@PermitAll
@ConcurrencyManagement(ConcurrencyManagementType.BEAN)
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class TerrainWatch {
    /** Tiles arrive one by one, and the register is reassessed once for all of them. */
    private static final Duration SETTLING = Duration.ofMinutes(1);

    private static final Logger LOG = Logger.getLogger(TerrainWatch.class.getName());

    private final TerrainFolders folders = TerrainFolders.fromEnvironment();

    @Inject
    private TerrainKeeper keeper;

    @Inject
    private Clock clock;

    private @Nullable Set<TerrainFolders.Entry> seen;
    private Instant settledAt = Instant.MIN;
    private String checkedForMissedCells = "";
    private volatile String fault = "";

    @Schedule(hour = "*", minute = "*", second = "*/15", persistent = false)
    public synchronized void look() {
        keeper.endAbandonedDownload();
        try {
            Set<TerrainFolders.Entry> entries = folders.entries();
            // What is there at start-up is in use at once, so it is not left to settle.
            if (seen != null && !seen.equals(entries)) {
                settledAt = clock.instant().plus(SETTLING);
            }
            seen = entries;
            if (!clock.instant().isBefore(settledAt)) {
                settledAt = Instant.MIN;
                // A look after the adoption, so that the saves then under way have ended.
                checkedForMissedCells = keeper.queueMissedCells(checkedForMissedCells);
                keeper.adoptFromFolders();
                fault = "";
            }
        } catch (TerrainException unreadable) {
            String message = String.valueOf(unreadable.getMessage());
            if (!message.equals(fault)) {
                LOG.warning(message);
            }
            fault = message;
        }
    }

    /** Why the folders could not be read at the last look; empty when they could. */
    public String fault() {
        return fault;
    }
}
