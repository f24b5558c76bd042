package org.borderwave.harness.inside;

import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Alternative;
import jakarta.enterprise.inject.Produces;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.concurrent.Callable;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

/** Replaces the application's clock with one that a test can move. From wherever it is put, it runs on. */
@Alternative
@Priority(1)
@ApplicationScoped
public class MovableClock {
    private final ReadWriteLock timers = new ReentrantReadWriteLock();
    private volatile Duration offset = Duration.ZERO;

    @Produces
    Clock clock() {
        return new Moved(ZoneOffset.UTC);
    }

    public void moveTo(Instant instant) {
        timers.writeLock().lock();
        try {
            offset = Duration.between(Instant.now(), instant);
        } finally {
            timers.writeLock().unlock();
        }
    }

    /** Runs a timer's work on the real time alone: the clock is not moved until it is done. */
    public Object unlessMoved(Callable<Object> work) throws Exception {
        if (!timers.readLock().tryLock()) {
            return null;
        }
        try {
            return offset.isZero() ? work.call() : null;
        } finally {
            timers.readLock().unlock();
        }
    }

    public void reset() {
        offset = Duration.ZERO;
    }

    private final class Moved extends Clock {
        private final ZoneId zone;

        Moved(ZoneId zone) {
            this.zone = zone;
        }

        @Override
        public Instant instant() {
            return Instant.now().plus(offset);
        }

        @Override
        public ZoneId getZone() {
            return zone;
        }

        @Override
        public Clock withZone(ZoneId other) {
            return new Moved(other);
        }
    }
}
