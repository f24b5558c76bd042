package org.borderwave.pci;

import jakarta.annotation.security.PermitAll;
import jakarta.ejb.DependsOn;
import jakarta.ejb.Schedule;
import jakarta.ejb.Singleton;
import jakarta.inject.Inject;

/** Tells both sides of a collision even when nobody opens a page. */
@Singleton
@DependsOn("Migrations")
@PermitAll
public class PciTimer {
    @Inject
    private PciUpkeep upkeep;

    @Schedule(hour = "*", minute = "*", second = "10/30", persistent = false)
    public void run() {
        upkeep.catchUp();
    }
}
