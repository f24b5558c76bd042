package org.borderwave.harness.inside;

import jakarta.inject.Inject;
import jakarta.interceptor.AroundTimeout;
import jakarta.interceptor.InvocationContext;

/**
 * Keeps the container's timers from firing under a moved clock, where they would at random expire the licences and
 * arrangements of other tests. A test that moves the clock calls the timer that it is about.
 */
public class TimersRest {
    @Inject
    MovableClock clock;

    @AroundTimeout
    Object skipWhileMoved(InvocationContext timeout) throws Exception {
        return clock.unlessMoved(timeout::proceed);
    }
}
