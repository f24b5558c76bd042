package org.borderwave.arrangement;

import jakarta.annotation.security.PermitAll;
import jakarta.ejb.DependsOn;
import jakarta.ejb.Schedule;
import jakarta.ejb.Singleton;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Runs each hour, which also catches up after the portal was down at midnight. */
@Singleton
@DependsOn("Migrations")
@PermitAll
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class ArrangementTimer {
    private static final Logger LOG = Logger.getLogger(ArrangementTimer.class.getName());

    @Inject
    private ArrangementCalendar calendar;

    /** A transaction for each arrangement keeps locks short, and one failure from holding up the rest. */
    @Schedule(hour = "*", minute = "0", second = "20", persistent = false)
    public void run() {
        for (long id : calendar.live()) {
            try {
                calendar.settle(id);
            } catch (RuntimeException e) {
                LOG.log(
                        Level.SEVERE,
                        e,
                        () -> "Could not bring arrangement " + id + " up to date; trying again in an hour");
            }
        }
    }
}
