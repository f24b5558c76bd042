package org.borderwave.coordination;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.borderwave.station.TestStations.at;
import static org.borderwave.station.TestStations.overTheLimit;
import static org.borderwave.station.TestStations.register;
import static org.borderwave.station.TestStations.registerOverTheLimit;
import static org.borderwave.station.TestStations.withCarrier;
import static org.borderwave.station.TestStations.withTilt;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.borderwave.problem.Conflict;
import org.borderwave.problem.Rejected;
import org.borderwave.problem.Unconfirmed;
import org.borderwave.station.CellView;
import org.borderwave.station.RegisterService;
import org.borderwave.station.Standing;
import org.borderwave.station.StationDraft;
import org.borderwave.station.StationService;
import org.borderwave.station.StationView;
import org.borderwave.station.TestStations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CoordinationIT extends CaseFixture {
    @ParameterizedTest
    @CsvSource({"ie2, comreg, ofcom", "uk3, ofcom, comreg"})
    void bothSignaturesListTheCell(String licensee, String own, String other) {
        StationView station = registerOverTheLimit(as(licensee));
        long id = cases(licensee).request(cellId(station), "");
        assertThat(cell(licensee, station).standing()).isEqualTo(Standing.COORDINATION_PENDING);

        cases(own).send(id);
        assertThat(listed(station.name(), false)).isEmpty();
        cases(other).agree(id);

        assertThat(cell(licensee, station).standing()).isEqualTo(Standing.COORDINATED);
        assertThat(listed(station.name(), false)).singleElement().satisfies(listing -> {
            assertThat(listing.cell()).isEqualTo(station.cells().get(0).parameters());
            assertThat(listing.comreg().actor()).contains("(comreg)");
            assertThat(listing.ofcom().actor()).contains("(ofcom)");
            assertThat(listing.caseId()).as("a link for a rival").isNull();
        });
    }

    @Test
    void aRefusalNeedsAReasonAndStandsUntilTheCellChanges() {
        StationView station = registerOverTheLimit(as("ie2"));
        long id = sent(station);
        assertThatThrownBy(() -> cases("ofcom").refuse(id, " ")).isInstanceOf(Rejected.class);

        cases("ofcom").refuse(id, "Too strong in Strabane.");

        assertThat(cell("ie2", station).standing()).isEqualTo(Standing.REFUSED);
        assertThat(cell("ie2", station).reason()).contains("Too strong in Strabane.");
        change(station, withTilt(station.draft(), 3), List.of());
        assertThat(cell("ie2", station).standing()).isEqualTo(Standing.COORDINATION_REQUIRED);
    }

    @Test
    void aReturnedOrWithdrawnRequestCanBeMadeAgain() {
        StationView station = registerOverTheLimit(as("ie2"));
        cases("comreg").sendBack(cases("ie2").request(cellId(station), ""), "Check the height.");
        cases("ie2").withdraw(cases("ie2").request(cellId(station), ""));
        cases("ie2").request(cellId(station), "");

        assertThat(cell("ie2", station).cases())
                .extracting(CaseRow::state)
                .containsExactly(CaseState.SUBMITTED, CaseState.WITHDRAWN, CaseState.RETURNED);
    }

    @Test
    void onlyACellOverTheLimitWithNoOpenCaseCanBeRequested() {
        StationView inland = register(as("ie2"), at(overTheLimit(as("ie2")), TestStations.MALLOW));
        StationView pending = registerOverTheLimit(as("ie2"));
        sent(pending);

        assertThatThrownBy(() -> cases("ie2").request(cellId(inland), "")).isInstanceOf(Conflict.class);
        assertThatThrownBy(() -> cases("ie2").request(cellId(pending), "")).isInstanceOf(Conflict.class);
    }

    @Test
    void aChangeOfTiltWarnsAndThenVoids() {
        StationView station = registerOverTheLimit(as("ie2"));
        cases("ofcom").agree(sent(station));
        StationDraft tilted = withTilt(station.draft(), 3.5);

        List<String> warnings = warningsOf(station, tilted);
        assertThat(warnings).singleElement().asString().contains("void", "tilt");
        assertThat(listed(station.name(), false)).hasSize(1);
        change(station, tilted, warnings);

        assertThat(cell("ie2", station).standing()).isEqualTo(Standing.COORDINATION_REQUIRED);
        assertThat(listed(station.name(), false)).isEmpty();
        assertThat(listed(station.name(), true)).singleElement().satisfies(listing -> {
            assertThat(listing.cell().antenna().tiltDeg()).isEqualTo(2);
            assertThat(listing.voidReason()).isEqualTo("the tilt changed");
        });
    }

    @Test
    void aChangeOfPciAloneVoidsNothing() {
        StationView station = registerOverTheLimit(as("ie2"));
        cases("ofcom").agree(sent(station));

        change(station, withCarrier(station.draft(), 806, 10, 60, 77), List.of());

        assertThat(cell("ie2", station).parameters().carriers().get(0).pci()).isEqualTo(77);
        assertThat(cell("ie2", station).standing()).isEqualTo(Standing.COORDINATED);
    }

    @Test
    void newParametersCannotBeSignedUnderTheOldRequest() {
        StationView station = registerOverTheLimit(as("ie2"));
        long id = sent(station);
        StationDraft louder = withCarrier(station.draft(), 806, 10, 63, null);

        change(station, louder, warningsOf(station, louder));

        assertThatThrownBy(() -> cases("ofcom").agree(id)).isInstanceOf(Conflict.class);
        CaseView seenAbroad = cases("ofcom").get(id);
        assertThat(seenAbroad.row().state()).isEqualTo(CaseState.LAPSED);
        assertThat(seenAbroad.assessment().cell().carriers().get(0).eirpDbm()).isEqualTo(60);
        assertThat(seenAbroad.timeline()).noneMatch(step -> step.stamp().actor().contains("(ie2)"));
    }

    @Test
    void confirmingALapseDoesNotConfirmAVoidingThatCameLater() {
        StationView station = registerOverTheLimit(as("ie2"));
        long id = sent(station);
        StationDraft tilted = withTilt(station.draft(), 3);
        List<String> seen = warningsOf(station, tilted);
        cases("ofcom").agree(id);

        assertThatThrownBy(() -> change(station, tilted, seen)).isInstanceOf(Unconfirmed.class);
    }

    @Test
    void twoAnswersAtOnceYieldOneDecision() {
        StationView station = registerOverTheLimit(as("ie2"));
        long id = sent(station);
        CaseService ofcom = cases("ofcom");
        var threads = Executors.newFixedThreadPool(4);

        List<CompletableFuture<Throwable>> attempts = Stream.generate(
                        () -> CompletableFuture.supplyAsync(() -> catchThrowable(() -> ofcom.agree(id)), threads))
                .limit(4)
                .toList();

        assertThat(attempts.stream().map(CompletableFuture::join).filter(Objects::nonNull))
                .hasSize(3)
                .hasOnlyElementsOfType(Conflict.class);
        assertThat(listed(station.name(), false)).hasSize(1);
        threads.shutdown();
    }

    private static void change(StationView station, StationDraft draft, List<String> confirmed) {
        as("ie2").service(StationService.class).change(station.id(), station.version(), draft, confirmed);
    }

    private static List<String> warningsOf(StationView station, StationDraft draft) {
        return catchThrowableOfType(Unconfirmed.class, () -> change(station, draft, List.of()))
                .warnings();
    }

    private static long cellId(StationView station) {
        return station.cells().get(0).id();
    }

    private static CellView cell(String user, StationView station) {
        return as(user).service(RegisterService.class).cell(cellId(station));
    }
}
