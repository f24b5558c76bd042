package org.borderwave.time;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.LocalDate;
import org.borderwave.text.Formats;

/** The date in Ireland and the UK. */
@ApplicationScoped
public class Today {
    @Inject
    private Clock clock;

    public LocalDate date() {
        return Formats.dayOf(clock.instant());
    }
}
