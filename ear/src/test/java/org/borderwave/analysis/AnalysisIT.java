package org.borderwave.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.borderwave.station.TestStations.overTheLimit;
import static org.borderwave.station.TestStations.register;
import static org.borderwave.station.TestStations.registerOverTheLimit;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.util.List;
import org.borderwave.advice.Lever;
import org.borderwave.antenna.AntennaRow;
import org.borderwave.antenna.AntennaService;
import org.borderwave.antenna.HcmCodes;
import org.borderwave.antenna.MeasuredPattern;
import org.borderwave.antenna.TestAntennas;
import org.borderwave.assessment.LimitCheck;
import org.borderwave.assessment.LineSample;
import org.borderwave.coordination.CaseService;
import org.borderwave.harness.PortalTest;
import org.borderwave.harness.Reply;
import org.borderwave.problem.Conflict;
import org.borderwave.problem.NotFound;
import org.borderwave.problem.Rejected;
import org.borderwave.problem.Unconfirmed;
import org.borderwave.station.Carrier;
import org.borderwave.station.CellView;
import org.borderwave.station.RegisterService;
import org.borderwave.station.Standing;
import org.borderwave.station.StationDraft;
import org.borderwave.station.StationService;
import org.borderwave.station.StationView;
import org.borderwave.station.TestStations;
import org.borderwave.territory.Position;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AnalysisIT extends PortalTest {
    private static AnalysisService analysis(String user) {
        return as(user).service(AnalysisService.class);
    }

    private static CellView reread(CellView cell) {
        return as("ie2").service(RegisterService.class).cell(cell.id());
    }

    private static void apply(CellAdvice advice, Lever lever, List<String> confirmed) {
        as("ie2")
                .service(StationService.class)
                .change(advice.stationId(), advice.version(), advice.applying(lever), confirmed);
    }

    private static StationDraft withPower(StationDraft draft, double eirpDbm) {
        Carrier carrier = draft.sectors().get(0).carriers().get(0);
        return TestStations.withCarrier(draft, carrier.centreMhz(), carrier.bandwidthMhz(), eirpDbm, null);
    }

    /** Some 8 km from the border and 1 dB over its limit, so that every lever can help. */
    private static CellView slightlyOver() {
        StationDraft draft = TestStations.at(overTheLimit(as("ie2")), new Position(54.88, -7.6));
        CellView probe = register(as("ie2"), draft).cells().get(0);
        double eirpDbm = 61 + probe.assessment().result().verdict().marginDb();
        StationDraft again =
                TestStations.at(overTheLimit(as("ie2")), draft.site().position());
        return register(as("ie2"), withPower(again, eirpDbm)).cells().get(0);
    }

    @Test
    void eachLinePeaksAtItsAssessedFieldAndHasItsWorstPathsProfile() {
        CellView cell = registerOverTheLimit(as("ie2")).cells().get(0);

        CellAnalysis explained = analysis("comreg").explain(cell.id());

        assertThat(explained.caveat()).isEmpty();
        assertThat(explained.lines())
                .hasSize(3)
                .zipSatisfy(cell.assessment().result().lines(), (drawn, line) -> {
                    assertThat(drawn.samples().stream()
                                    .mapToDouble(LineSample::fieldDbuvM)
                                    .max()
                                    .orElseThrow())
                            .isCloseTo(line.fieldDbuvM(), within(0.001));
                    assertThat(drawn.profile().distanceKm())
                            .isCloseTo(line.worst().distanceKm(), within(0.001));
                });
        assertThat(explained.lines().get(2).limits())
                .extracting(LimitCheck::limitDbuvM)
                .containsExactly(29.0);
    }

    @ParameterizedTest
    @EnumSource(Lever.class)
    void eachLeverAppliedBringsTheCellWithinLimits(Lever lever) {
        CellView cell = slightlyOver();
        assertThat(cell.standing()).isEqualTo(Standing.COORDINATION_REQUIRED);
        CellAdvice advice = analysis("ie2").advise(cell.id());

        apply(advice, lever, List.of());

        assertThat(reread(cell).standing()).isEqualTo(Standing.WITHIN_LIMITS);
        assertThat(reread(cell).assessment().result())
                .isEqualTo(advice.remedy(lever).assessment());
        assertThatThrownBy(() -> apply(advice, Lever.POWER, List.of()))
                .as("advice from before the change")
                .isInstanceOf(Conflict.class);
    }

    @Test
    void adviceThatEndsARequestIsConfirmedFirstAndLeavesOtherSectorsAlone() {
        StationDraft one = overTheLimit(as("ie2"));
        StationDraft.Sector first = one.sectors().get(0);
        var second = new StationDraft.Sector(null, "2", first.antenna(), first.carriers());
        StationView station = register(as("ie2"), new StationDraft(one.site(), List.of(first, second)));
        CellView cell = station.cells().get(1);
        as("ie2").service(CaseService.class).request(cell.id(), "");
        CellAdvice advice = analysis("ie2").advise(cell.id());

        Unconfirmed warned = assertThrows(Unconfirmed.class, () -> apply(advice, Lever.POWER, List.of()));
        assertThat(reread(cell).standing()).isEqualTo(Standing.COORDINATION_PENDING);
        apply(advice, Lever.POWER, warned.warnings());

        assertThat(reread(cell).standing()).isEqualTo(Standing.WITHIN_LIMITS);
        assertThat(reread(station.cells().get(0)).assessment().revision()).isOne();
    }

    @Test
    void aWhatIfFollowsPowerDecibelForDecibelAndSavesNothing() {
        CellView cell = reread(registerOverTheLimit(as("ie2")).cells().get(0));

        WhatIf.Outcome outcome = analysis("ie2").tryOut(cell.id(), new WhatIf(List.of(53.0), 2.0, 110.0, 30));

        assertThat(outcome.present()).isEqualTo(cell.assessment().result());
        assertThat(outcome.tried().verdict().marginDb())
                .isCloseTo(outcome.present().verdict().marginDb() + 7, within(1e-6));
        assertThat(reread(cell)).isEqualTo(cell);
        assertThatThrownBy(() -> analysis("ie2").tryOut(cell.id(), new WhatIf(List.of(Double.NaN), 91.0, 400.0, 0)))
                .isInstanceOfSatisfying(
                        Rejected.class,
                        rejected -> assertThat(rejected.byField())
                                .containsOnlyKeys("0.0.POWER", "0.TILT", "0.AZIMUTH", "0.HEIGHT"));
    }

    @Test
    void theOtherRegulatorCanRepeatTheResultOnceTheCaseIsSent() throws IOException {
        AntennaRow antenna = TestAntennas.upload(as("ie2"));
        MeasuredPattern pattern =
                as("ie2").service(AntennaService.class).get(antenna.id()).pattern();
        StationView station = register(as("ie2"), TestAntennas.with(overTheLimit(as("ie2")), pattern));
        CellView cell = station.cells().get(0);
        long caseId = as("ie2").service(CaseService.class).request(cell.id(), "");
        String address = "/calculation-report?case=" + caseId;
        assertThat(as("ofcom").get(address).status()).isEqualTo(404);
        as("comreg").service(CaseService.class).send(caseId);

        Reply reply = as("ofcom").get(address);

        assertThat(reply.header("Content-Type")).startsWith("application/pdf");
        String text = Reports.text(reply.bytes());
        assertThat(Reports.repeat(text, 60))
                .isCloseTo(cell.assessment().result().lines().get(0).fieldDbuvM(), within(0.001));
        assertThat(text)
                .contains(station.name(), "54.838, -7.495", "18° 4.5 4.75 5", "MoU of 1 March 2012", "Provisional")
                .doesNotContain("ie2", "today");
        assertThat(as("ie1").get(address).status()).isEqualTo(404);
        assertThat(as("uk1").get(address).status()).isEqualTo(404);
    }

    @Test
    void strangersLearnNothingOfACell() {
        long id = registerOverTheLimit(as("ie2")).cells().get(0).id();
        var values = new WhatIf(List.of(50.0), 2.0, 110.0, 30);

        assertThat(as("comreg").get("/calculation-report?cell=" + id).status()).isEqualTo(200);
        assertThat(as("comreg").get("/calculation-report?cell=x").status()).isEqualTo(404);
        for (String stranger : List.of("ie1", "uk1", "ofcom")) {
            AnalysisService theirs = analysis(stranger);
            assertThatThrownBy(() -> theirs.explain(id)).isInstanceOf(NotFound.class);
            assertThatThrownBy(() -> theirs.advise(id)).isInstanceOf(NotFound.class);
            assertThatThrownBy(() -> theirs.tryOut(id, values)).isInstanceOf(NotFound.class);
            assertThatThrownBy(() -> theirs.reportOfCell(id)).isInstanceOf(NotFound.class);
        }
    }

    @Test
    void aFarCellAndAWithdrawnOneStillHaveAPageAndAReport() throws IOException {
        StationDraft far = withPower(TestStations.at(overTheLimit(as("ie2")), TestStations.MALLOW), 10);
        StationView station = register(as("ie2"), TestAntennas.with(far, new HcmCodes("033EA05", "050TA05")));
        long id = station.cells().get(0).id();
        assertThat(as("ie2").get("/cells/view.xhtml?id=" + id).body()).contains("Room to spare", "Vertical pattern");

        as("ie2").service(StationService.class).withdraw(station.id(), station.version(), List.of());

        assertThat(as("ie2").get("/cells/view.xhtml?id=" + id).body())
                .contains("033EA05")
                .doesNotContain("What if");
        assertThat(Reports.text(analysis("ie2").reportOfCell(id).content())).contains("no worst path", "050TA05");
        assertThatThrownBy(() -> analysis("ie2").advise(id)).isInstanceOf(Conflict.class);
    }
}
