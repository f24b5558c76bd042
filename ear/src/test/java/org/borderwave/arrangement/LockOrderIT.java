package org.borderwave.arrangement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.borderwave.arrangement.ArrangementTest.CORK;
import static org.borderwave.arrangement.ArrangementTest.irish;
import static org.borderwave.arrangement.ArrangementTest.proposal;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.borderwave.harness.BackgroundJobs;
import org.borderwave.licence.LicenceService;
import org.borderwave.licence.LicenceTerms;
import org.borderwave.licence.WithOwnLicensees;
import org.borderwave.station.FrequencyRange;
import org.borderwave.station.Technology;
import org.junit.jupiter.api.Test;

/** A change of licence settles several arrangements, and must not deadlock with a party that acts on one. */
class LockOrderIT extends WithOwnLicensees {
    @Test
    void aLicenceChangeHoldsNoLaterLicenseeWhileItWaitsForAnEarlierOne() throws SQLException {
        Holder first = licensee("comreg");
        Holder second = licensee("comreg");
        Holder british = licensee("ofcom");
        var both = new FrequencyRange(822, 831);
        licence(first, new FrequencyRange(822, 826), Technology.LTE);
        licence(second, FREE, Technology.LTE);
        long licence = licence(british, both, Technology.LTE);
        NegotiationService negotiation = user(british).service(NegotiationService.class);
        negotiation.propose("Older", Set.of(second.id()), proposal(irish(826, 831, CORK, null)));
        negotiation.propose("Newer", Set.of(first.id()), proposal(irish(822, 826, CORK, null)));
        var changed = new LicenceTerms(List.of(both), today(), today().plusYears(1), Technology.OTHER);
        LicenceService ofcom = licences("ofcom");

        CompletableFuture<Void> change;
        try (Connection party = database();
                Statement sql = party.createStatement()) {
            party.setAutoCommit(false);
            sql.execute("select 1 from licensee where id = " + first.id() + " for no key update");
            change = CompletableFuture.runAsync(() -> ofcom.changeLicence(licence, 0, changed, List.of()));
            BackgroundJobs.await("select exists (select 1 from pg_stat_activity where datname = current_database()"
                    + " and wait_event_type = 'Lock' and query ilike '%from licensee%')");

            assertThatCode(() -> sql.execute(
                            "select 1 from licensee where id = " + british.id() + " for no key update nowait"))
                    .doesNotThrowAnyException();
        }

        change.join();
        assertThat(ofcom.licence(licence).terms()).isEqualTo(changed);
    }
}
