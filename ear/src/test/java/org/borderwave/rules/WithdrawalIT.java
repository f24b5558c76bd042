package org.borderwave.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.ejb.EJBAccessException;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.List;
import org.borderwave.harness.Reply;
import org.borderwave.interference.InterferenceService;
import org.borderwave.interference.TestReports;
import org.borderwave.problem.Conflict;
import org.borderwave.problem.Rejected;
import org.borderwave.territory.Country;
import org.junit.jupiter.api.Test;

class WithdrawalIT extends RulesTest {
    private static final LocalDate GIVEN = LocalDate.of(YEAR, 1, 15);
    private static final LocalDate LAST_DAY = LocalDate.of(YEAR, 7, 15);

    @Test
    void noticeIsSixMonthsToTheDayAndOnlyItsGiverRetractsIt() {
        atEndOf(GIVEN);
        assertThatThrownBy(() -> withdrawal("ie1").giveNotice(LAST_DAY, "Ours")).isInstanceOf(EJBAccessException.class);
        assertThatThrownBy(() -> withdrawal("ofcom").giveNotice(LAST_DAY.minusDays(1), "Too soon"))
                .isInstanceOf(Rejected.class)
                .hasMessageContaining("15 Jul " + YEAR);

        withdrawal("ofcom").giveNotice(LAST_DAY, "A new MoU is in hand.");
        assertThat(withdrawal("ie1").standing())
                .containsExactly(
                        new WithdrawalView(Country.UNITED_KINGDOM, GIVEN, LAST_DAY, "A new MoU is in hand.", false));
        assertThatThrownBy(() -> withdrawal("ofcom").giveNotice(LAST_DAY, "Again"))
                .isInstanceOf(Conflict.class);
        assertThatThrownBy(() -> withdrawal("comreg").retract()).isInstanceOf(Conflict.class);

        withdrawal("ofcom").retract();
        atStartOf(LAST_DAY.plusDays(1));
        assertThat(withdrawal("ie1").standing()).isEmpty();
        assertThat(as("ie1").service(MouStatus.class).inForce()).isTrue();
    }

    @Test
    void afterTheLastDayNothingIsSignedAndRecordsStayReadable() throws SQLException {
        atStartOf(GIVEN);
        long proposal = proposed("ofcom", draft(10, 1));
        withdrawal("comreg").giveNotice(LAST_DAY, "A new MoU is in hand.");
        String told =
                "notice n join licensee l on l.id = n.licensee_id where l.code = 'uk1' and message like 'The MoU ended%'";
        long toldBefore = count(told);

        atEndOf(LAST_DAY);
        settle();
        long open = TestReports.report(as("ie2"), 806);
        assertThat(count(told)).isEqualTo(toldBefore);

        atStartOf(LAST_DAY.plusDays(1));
        settle();
        settle();
        assertThat(count(told)).isEqualTo(toldBefore + 1);
        List<Runnable> refused = List.of(
                () -> review("comreg").approve(proposal),
                () -> review("comreg").draft(draft(10, 1)),
                () -> rules("ofcom").confirm(1, RulePart.PCI),
                () -> withdrawal("comreg").retract(),
                () -> withdrawal("ofcom").giveNotice(LAST_DAY.plusYears(1), "We too"),
                () -> TestReports.report(as("ie2"), 806));
        for (Runnable attempt : refused) {
            assertThatThrownBy(attempt::run)
                    .isInstanceOf(Conflict.class)
                    .hasMessageContaining("ended on 15 Jul " + YEAR);
        }
        assertThat(as("uk3").service(InterferenceService.class).get(open).open())
                .isTrue();
        for (String path : List.of("/index.xhtml", "/coordinated/index.xhtml", "/rules/index.xhtml")) {
            Reply page = as("uk1").get(path);
            assertThat(page.status()).isEqualTo(200);
            assertThat(page.body()).contains("The MoU ended on 15 Jul " + YEAR);
        }
    }
}
