package org.borderwave.rules;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.borderwave.harness.BackgroundJobs;
import org.borderwave.harness.PortalTest;
import org.borderwave.harness.inside.MovableClock;
import org.borderwave.harness.inside.Reassess;
import org.borderwave.home.HomeService;
import org.borderwave.home.Task;
import org.borderwave.notice.NoticeService;
import org.borderwave.notice.NoticeView;
import org.borderwave.pci.PciRules;
import org.borderwave.station.TestStations;
import org.borderwave.store.PageRequest;
import org.borderwave.text.Formats;
import org.junit.jupiter.api.AfterEach;

/** Steps that the tests of the rules share. They work in next year, and leave the rules as they found them. */
abstract class RulesTest extends PortalTest {
    @SuppressWarnings("TimeInStaticInitializer") // Any year ahead will do.
    static final int YEAR = LocalDate.now(Formats.ZONE).getYear() + 1;
    /** In summer time, when midnight in Dublin is not midnight UTC. */
    static final LocalDate DATE = LocalDate.of(YEAR, 7, 1);

    static final RuleSet MOU = RuleSet.mou2012();
    static final String PREFIX = "Test ";

    @AfterEach
    void restoreTheRules() throws SQLException {
        as("comreg").service(MovableClock.class).reset();
        String ours = " where rules like '{\"name\":\"" + PREFIX + "%' and state <> 'DISCARDED'";
        boolean reassessed = count("dated_rule_set" + ours + " and took_effect") > 0;
        try (Connection connection = database();
                Statement sql = connection.createStatement()) {
            sql.execute("delete from withdrawal_notice");
            sql.execute("update dated_rule_set set state = 'DISCARDED'" + ours);
        }
        if (reassessed) {
            reassessAll();
        }
    }

    /** Brings every assessment and standing up to the clock's date. */
    static void reassessAll() throws SQLException {
        List<Long> cellIds = new ArrayList<>();
        try (Connection connection = database();
                Statement sql = connection.createStatement();
                ResultSet rows = sql.executeQuery("select id from registered_cell")) {
            while (rows.next()) {
                cellIds.add(rows.getLong(1));
            }
        }
        as("comreg").run(new Reassess("Another date", cellIds));
        BackgroundJobs.awaitAll();
    }

    void atStartOf(LocalDate day) {
        moveClockTo(day.atStartOfDay(Formats.ZONE).toInstant());
    }

    void atEndOf(LocalDate day) {
        moveClockTo(day.atTime(23, 55).atZone(Formats.ZONE).toInstant());
    }

    /** The 2012 rules under a new name, with this time and with every limit moved by as many decibels. */
    static RuleDraft draft(double timePercent, double shiftDb) {
        List<LimitRow> rows = MOU.rows().stream()
                .map(row -> new LimitRow(
                        row.paragraph(),
                        row.duplex(),
                        row.needsLteBothSides(),
                        row.bands(),
                        Math.max(0, row.borderDbuvM() + shiftDb),
                        row.inland() == null
                                ? null
                                : new LimitRow.Inland(
                                        row.inland().depthKm(), row.inland().limitDbuvM() + shiftDb)))
                .toList();
        return draft(timePercent, 3, rows);
    }

    static RuleDraft draft(double timePercent, double heightM, List<LimitRow> rows) {
        var rules = new RuleSet(TestStations.uniqueName(), MOU.band(), timePercent, heightM, rows);
        return RuleDraft.of(DATE, "A trial.", new RuleFigures(rules, PciRules.defaults(), Periods.defaults()));
    }

    static RuleDraft with(RuleDraft draft, LocalDate from, PciRules pci, Periods periods) {
        return RuleDraft.of(from, draft.reason(), new RuleFigures(draft.rules(), pci, periods));
    }

    static long proposed(String proposer, RuleDraft draft) {
        long id = review(proposer).draft(draft);
        awaitCount(id);
        review(proposer).propose(id, rules(proposer).get(id).version());
        return id;
    }

    static long approved(RuleDraft draft) {
        long id = proposed("comreg", draft);
        review("ofcom").approve(id);
        return id;
    }

    /** Counts alongside the timer, which is quicker than waiting for it. */
    static void awaitCount(long id) {
        boolean more = true;
        while (more) {
            more = as("comreg").service(ImpactCounter.class).countNextBatch();
        }
        BackgroundJobs.await("select finished from rule_impact where rule_set_id = " + id);
    }

    static void settle() {
        as("comreg").service(RuleCalendar.class).settle();
    }

    static long count(String from) throws SQLException {
        try (Connection connection = database();
                Statement sql = connection.createStatement();
                ResultSet rows = sql.executeQuery("select count(*) from " + from)) {
            rows.next();
            return rows.getLong(1);
        }
    }

    static List<String> tasks(String user) {
        return as(user).service(HomeService.class).tasks().stream()
                .map(Task::title)
                .toList();
    }

    static List<String> notices(String user, long id) {
        return as(user).service(NoticeService.class).inbox(PageRequest.firstOf(PageRequest.MAX_SIZE)).items().stream()
                .filter(notice -> notice.link().equals(RuleNews.linkTo(id)))
                .map(NoticeView::message)
                .toList();
    }

    static RuleService rules(String user) {
        return as(user).service(RuleService.class);
    }

    static RuleReviewService review(String user) {
        return as(user).service(RuleReviewService.class);
    }

    static WithdrawalService withdrawal(String user) {
        return as(user).service(WithdrawalService.class);
    }
}
