package org.borderwave.coordination;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.ejb.EJBAccessException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.borderwave.hcm.HcmStatus;
import org.borderwave.problem.Conflict;
import org.borderwave.problem.Forbidden;
import org.borderwave.problem.NotFound;
import org.borderwave.problem.Rejected;
import org.borderwave.station.Standing;
import org.borderwave.station.StationView;
import org.borderwave.store.PageRequest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Every period, to the day. Day 0 is in summer, when an Irish day starts an hour before UTC's. */
class PeriodsIT extends CaseFixture {
    private static final ZoneId DUBLIN = ZoneId.of("Europe/Dublin");
    private final LocalDate start = LocalDate.of(LocalDate.now(DUBLIN).getYear() + 1, 6, 1);

    private StationView station;
    private long id;

    @BeforeEach
    void sendOnDayZero() {
        station = station(2);
        startOf(0);
        id = sent(station);
    }

    @Test
    void dataCanBeAskedForUntilDay30AndRestartsThe45Days() {
        assertThat(due()).isEqualTo(start.plusDays(45));
        startOf(31);
        assertRefused(Conflict.class, () -> periods("ofcom").askForData(id, "The tilt?"));
        endOf(30);
        assertRefused(Forbidden.class, () -> periods("comreg").askForData(id, "The tilt?"));
        assertRefused(Rejected.class, () -> periods("ofcom").askForData(id, ""));
        periods("ofcom").askForData(id, "The tilt?");
        assertThat(cell(station, 0).reason()).contains("with ComReg");

        startOf(70);
        settle();
        assertRefused(Conflict.class, () -> periods("comreg").remind(id));
        assertRefused(Forbidden.class, () -> periods("ofcom").supplyData(id, "Electrical."));
        assertRefused(EJBAccessException.class, () -> periods("ie2").supplyData(id, "Electrical."));
        periods("comreg").supplyData(id, "Electrical.");

        assertThat(due()).isEqualTo(start.plusDays(115));
        assertThat(timeline("ofcom", id)).anyMatch(step -> step.startsWith("The missing data was due"));
        assertRefused(Conflict.class, () -> periods("comreg").supplyData(id, "Again."));
    }

    @Test
    void silenceWithoutAReminderIsNeverConsent() {
        endOf(45);
        assertThat(deadlines().casesDue()).doesNotContain(id);
        startOf(46);
        assertThat(deadlines().casesDue()).contains(id);
        settle();
        startOf(400);
        settle();

        assertThat(deadlines().casesDue()).doesNotContain(id);
        assertThat(cases("ofcom").get(id).row().due().words()).isEqualTo("355 days overdue");
        assertThat(timeline("ofcom", id))
                .filteredOn(step -> step.startsWith("The answer was due"))
                .hasSize(1);
        cases("ofcom").refuse(id, "Late, but no.");
        assertThat(state(id)).isEqualTo(CaseState.REFUSED);
    }

    @Test
    void consentIsDeemed20DaysAfterAReminderForTheCellsStillOpen() {
        endOf(45);
        assertRefused(Conflict.class, () -> periods("comreg").remind(id));
        startOf(46);
        assertRefused(Forbidden.class, () -> periods("ofcom").remind(id));
        periods("comreg").remind(id);
        assertRefused(Conflict.class, () -> periods("comreg").remind(id));
        endOf(66);
        settle();
        cases("ofcom").answer(id, items(id, 1), HcmStatus.Z, "Just in time.");
        assertThat(listed(station.name(), false)).isEmpty();

        startOf(67);
        assertRefused(Conflict.class, () -> cases("ofcom").refuse(id, "Too late."));
        settle();

        assertThat(listed(station.name(), false)).singleElement().satisfies(entry -> {
            assertThat(entry.comreg().manner()).isEqualTo(Manner.SIGNED);
            assertThat(entry.ofcom().manner()).isEqualTo(Manner.DEEMED);
            assertThat(entry.status()).isEqualTo("Consent deemed");
        });
        assertThat(cell(station, 0).standing()).isEqualTo(Standing.COORDINATED);
        assertThat(cell(station, 0).reason()).contains("deemed");
    }

    @Test
    void afterDowntimeTwoNodesDeemOnceAndDateItWhenItHappened() {
        startOf(50);
        periods("comreg").remind(id);
        startOf(120);
        Deadlines deadlines = deadlines();
        assertThat(deadlines.casesDue()).contains(id);

        var otherNode = CompletableFuture.runAsync(() -> deadlines.settle(id));
        deadlines.settle(id);
        otherNode.join();

        assertThat(state(id)).isEqualTo(CaseState.DEEMED);
        assertThat(timeline("ie2", id))
                .filteredOn(step -> step.startsWith("The reminder ran out"))
                .hasSize(1);
        assertThat(listed(station.name(), false))
                .extracting(ListingView::agreedAt)
                .hasSize(2)
                .containsOnly(start.plusDays(71).atStartOfDay(DUBLIN).toInstant());
    }

    @Test
    void theTimerSettlesWhatRanOutWhileNothingWasRunning() {
        Instant now = Instant.now();
        moveClockTo(now.minus(100, ChronoUnit.DAYS));
        long old = sent(station(1));
        moveClockTo(now.minus(50, ChronoUnit.DAYS));
        periods("comreg").remind(old);
        moveClockTo(now);

        as("comreg").service(DeadlineTimer.class).settleAll();

        assertThat(state(old)).isEqualTo(CaseState.DEEMED);
    }

    @Test
    void anExtensionNeedsBothRegulators() {
        LocalDate later = start.plusDays(60);
        assertRefused(Rejected.class, () -> periods("ofcom").proposeExtension(id, start.plusDays(45), "Holidays."));
        periods("ofcom").proposeExtension(id, later, "Holidays.");
        assertRefused(Conflict.class, () -> periods("ofcom").settleExtension(id, later, true));
        assertRefused(Conflict.class, () -> periods("comreg").settleExtension(id, later.plusDays(1), true));
        periods("comreg").settleExtension(id, later, false);
        assertThat(due()).isEqualTo(start.plusDays(45));

        periods("comreg").proposeExtension(id, later, "Take your time.");
        periods("ofcom").settleExtension(id, later, true);

        endOf(60);
        assertRefused(Conflict.class, () -> periods("comreg").remind(id));
        startOf(61);
        periods("comreg").remind(id);
        periods("ofcom").proposeExtension(id, start.plusDays(90), "More.");
        periods("comreg").settleExtension(id, start.plusDays(90), true);
        endOf(90);
        settle();
        assertThat(state(id)).isEqualTo(CaseState.REMINDED);
        startOf(91);
        assertRefused(Conflict.class, () -> periods("ofcom").proposeExtension(id, start.plusDays(99), "More."));
        settle();
        assertThat(state(id)).isEqualTo(CaseState.DEEMED);
    }

    @Test
    void anAgreementLapses30DaysAfterAReminderThatFollows180Days() {
        cases("ofcom").agree(id);
        endOf(180);
        assertThat(deadlines().casesDue()).doesNotContain(id);
        assertRefused(Conflict.class, () -> uses("ofcom").remindOfUse(id));
        startOf(181);
        assertThat(deadlines().casesDue()).contains(id);
        settle();
        settle();
        assertRefused(Forbidden.class, () -> uses("comreg").remindOfUse(id));
        uses("ofcom").remindOfUse(id);

        endOf(211);
        settle();
        assertRefused(Rejected.class, () -> uses("ie2").bringIntoUse(id, items(id, 0), start.plusDays(212)));
        assertRefused(Forbidden.class, () -> uses("ofcom").bringIntoUse(id, items(id, 0), start));
        assertRefused(NotFound.class, () -> uses("ie1").bringIntoUse(id, items(id, 0), start));
        uses("ie2").bringIntoUse(id, items(id, 0), start.plusDays(200));
        startOf(212);
        assertRefused(Conflict.class, () -> uses("ie2").bringIntoUse(id, items(id, 1), start.plusDays(200)));
        settle();

        assertThat(listed(station.name(), false))
                .extracting(ListingView::inUseFrom)
                .containsExactly(start.plusDays(200));
        assertThat(cell(station, 1).standing()).isEqualTo(Standing.COORDINATION_REQUIRED);
        assertThat(timeline("ie2", id))
                .filteredOn(step -> step.startsWith("Notice of bringing"))
                .hasSize(1);
    }

    @Test
    void theListCanBeReadAsItStoodOnAnyDay() {
        endOf(10);
        cases("ofcom").agree(id);
        startOf(20);
        assertRefused(Forbidden.class, () -> uses("ofcom").delete(id, items(id, 0)));
        assertRefused(NotFound.class, () -> uses("ie1").delete(id, items(id, 0)));
        uses("ie2").delete(id, items(id, 0));

        assertThat(Stream.of(9, 10, 19, 20).map(day -> countOn(day, false))).containsExactly(0L, 2L, 2L, 1L);
        assertThat(Stream.of(19, 20).map(day -> countOn(day, true))).containsExactly(0L, 1L);
        assertThat(cell(station, 0).standing()).isEqualTo(Standing.COORDINATION_REQUIRED);
    }

    @Test
    void theQueueSortsByDueDateAndNotByAge() {
        startOf(1);
        long newer = sent(station(1));
        periods("ofcom").askForData(newer, "The tilt?");

        assertThat(cases("ofcom").list(null, PageRequest.firstOf(1000)).items())
                .extracting(CaseRow::id)
                .containsSubsequence(newer, id);
    }

    private long countOn(int day, boolean voided) {
        return listings("uk1")
                .search(new ListingFilter(voided, start.plusDays(day), null), PageRequest.searching(station.name()))
                .total();
    }

    private void startOf(int day) {
        moveClockTo(start.plusDays(day).atTime(0, 1).atZone(DUBLIN).toInstant());
    }

    private void endOf(int day) {
        moveClockTo(start.plusDays(day).atTime(23, 50).atZone(DUBLIN).toInstant());
    }

    private LocalDate due() {
        return cases("ofcom").get(id).row().due().on();
    }

    private void settle() {
        deadlines().settle(id);
    }

    private static Deadlines deadlines() {
        return as("comreg").service(Deadlines.class);
    }
}
