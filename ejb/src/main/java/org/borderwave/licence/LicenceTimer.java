package org.borderwave.licence;

import jakarta.annotation.security.PermitAll;
import jakarta.ejb.DependsOn;
import jakarta.ejb.Schedule;
import jakarta.ejb.Singleton;
import jakarta.ejb.Startup;
import jakarta.inject.Inject;

/** Licences start and end at midnight; the runs in between make up for a server that was down then. */
@Singleton
@Startup
@DependsOn("Migrations")
@PermitAll
public class LicenceTimer {
    @Inject
    private LicenceEffects effects;

    @Schedule(hour = "*", minute = "*/10", second = "5", persistent = false)
    void run() {
        effects.followCalendar();
    }
}
