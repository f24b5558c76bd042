package org.borderwave.coordination;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import org.borderwave.access.Callers;
import org.borderwave.rules.Periods;
import org.borderwave.rules.RuleSetRepository;
import org.borderwave.sample.SampleTime;
import org.borderwave.text.Formats;

/** The time of a step in a case, and the periods that apply to it. A period keeps the length that it started with. */
@ApplicationScoped
class CaseClock {
    @Inject
    private Clock clock;

    @Inject
    private Callers callers;

    @Inject
    private RuleSetRepository ruleSets;

    Instant now() {
        return clock.instant().minus(SampleTime.ago());
    }

    LocalDate today() {
        return Formats.dayOf(now());
    }

    /** Ask after taking the locks, so that steps are timed in the order in which they happen. */
    CaseActor actor() {
        return CaseActor.of(callers.current(), now());
    }

    Periods periods() {
        return ruleSets.inForceOn(today()).periods();
    }

    boolean periodsConfirmed() {
        return ruleSets.inForceOn(today()).periodsConfirmed();
    }
}
