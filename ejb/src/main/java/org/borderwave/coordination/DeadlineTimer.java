package org.borderwave.coordination;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.Resource;
import jakarta.annotation.security.PermitAll;
import jakarta.ejb.DependsOn;
import jakarta.ejb.Schedule;
import jakarta.ejb.Singleton;
import jakarta.ejb.Startup;
import jakarta.ejb.Timeout;
import jakarta.ejb.TimerConfig;
import jakarta.ejb.TimerService;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Runs {@link Deadlines} soon after start-up and on every hour, each case in a transaction of its own. */
@Singleton
@Startup
@DependsOn("SampleData")
@PermitAll
public class DeadlineTimer {
    private static final Logger LOG = Logger.getLogger(DeadlineTimer.class.getName());
    private static final long AFTER_START_MS = 2000;

    @Resource
    private TimerService timers;

    @Inject
    private Deadlines deadlines;

    @PostConstruct
    void catchUp() {
        timers.createSingleActionTimer(AFTER_START_MS, new TimerConfig(null, false));
    }

    @Timeout
    @Schedule(hour = "*", second = "5", persistent = false)
    @TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
    public void settleAll() {
        for (long caseId : deadlines.casesDue()) {
            try {
                deadlines.settle(caseId);
            } catch (RuntimeException e) {
                LOG.log(Level.SEVERE, e, () -> "The periods of case " + caseId + " wait for the next run");
            }
        }
    }
}
