package org.borderwave.interference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;
import static org.borderwave.interference.TestReports.SEEN;
import static org.borderwave.interference.TestReports.incident;
import static org.borderwave.interference.TestReports.report;
import static org.borderwave.station.TestStations.LIFFORD;
import static org.borderwave.station.TestStations.STRABANE;

import jakarta.ejb.EJBAccessException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.text.PDFTextStripper;
import org.borderwave.attachment.FileContent;
import org.borderwave.discussion.CommentView;
import org.borderwave.harness.PortalTest;
import org.borderwave.home.HomeService;
import org.borderwave.notice.NoticeService;
import org.borderwave.notice.NoticeView;
import org.borderwave.problem.Conflict;
import org.borderwave.problem.Forbidden;
import org.borderwave.problem.NotFound;
import org.borderwave.problem.Rejected;
import org.borderwave.station.FrequencyRange;
import org.borderwave.station.StationDraft;
import org.borderwave.station.TestStations;
import org.borderwave.store.PageRequest;
import org.borderwave.territory.Country;
import org.borderwave.territory.Position;
import org.junit.jupiter.api.Test;

class InterferenceIT extends PortalTest {
    private static final FileContent TRACE =
            new FileContent("trace.csv", "mhz,dbm\n806,-71\n".getBytes(StandardCharsets.UTF_8));
    private static final Measurement READING =
            new Measurement(SEEN, Measurement.Quantity.FIELD, 62.5, 110.0, 411, "Mast");

    @Test
    void thoseWhoHoldTheSpectrumAcrossTheBorderAreSuggested() {
        assertThat(suggested("ie1", 791, 801))
                .containsExactly("Curlew Mobile (invented)", "Dunlin Wireless (invented)");
        assertThat(suggested("ie2", 801, 811)).containsExactly("Fulmar Telecom (invented)");
        assertThat(suggested("uk1", 832, 837)).containsExactly("Alder Mobile (invented)");
        assertThat(suggested("uk1", 821, 822)).isEmpty();
    }

    @Test
    void thePartiesAndBothRegulatorsReadAReportAndNobodyElse() {
        long id = report(as("ie2"), 806);
        exchange("uk3").attach(id, TRACE);
        long file = reports("ie2").get(id).files().get(0).id();
        PageRequest search = PageRequest.searching(reports("ie2").get(id).row().reference());

        for (String reader : List.of("ie2", "uk3", "comreg", "ofcom")) {
            assertThat(reports(reader).list(null, search).total()).as(reader).isOne();
            assertThat(reports(reader).file(id, file).bytes()).isEqualTo(TRACE.bytes());
            assertThat(notices(reader, id)).as(reader).hasSize(1);
        }
        for (String rival : List.of("ie1", "uk4")) {
            assertThat(reports(rival).list(null, search).total()).isZero();
            assertThat(notices(rival, id)).isEmpty();
            allRefused(NotFound.class, writes(rival, id));
            allRefused(
                    NotFound.class,
                    List.of(
                            () -> reports(rival).get(id),
                            () -> reports(rival).pdf(id),
                            () -> reports(rival).file(id, file),
                            () -> reports(rival).likelyCells(id)));
        }
        allRefused(EJBAccessException.class, writes("ofcom", id));
        allRefused(
                EJBAccessException.class,
                List.of(
                        () -> reports("ofcom").likelyCells(id),
                        () -> exchange("uk3").advise(id, "Do")));
        allRefused(
                Forbidden.class,
                List.of(
                        () -> reports("ie2").likelyCells(id),
                        () -> exchange("uk3").withdraw(id, "No"),
                        () -> exchange("uk3").reopen(id, "No"),
                        () -> reports("uk3").address(id, TestStations.licenseeId(as("ie1")))));

        reports("ie2").address(id, TestStations.licenseeId(as("uk4")));
        assertThat(reports("uk4").likelyCells(id).basis()).startsWith("None of your cells transmits in 801–811 MHz");
        assertThat(notices("uk4", id)).hasSize(1);
    }

    @Test
    void aFaultyReportIsRefusedFieldByField() {
        Instant tomorrow = Instant.now().plus(Duration.ofDays(1));
        var bad = new ReportDraft(
                new Incident(" ", "x".repeat(3001), "a\0b", STRABANE, tomorrow, SEEN, 2100, Double.NaN),
                List.of(new Measurement(Instant.EPOCH, Measurement.Quantity.RSRP, 71, 361.0, 1008, "")),
                List.of(TestStations.licenseeId(as("ie1"))));

        assertThat(catchThrowableOfType(Rejected.class, () -> reports("ie2").report(bad))
                        .byField())
                .containsOnlyKeys(
                        "summary",
                        "description",
                        "place",
                        "position",
                        "firstSeen",
                        "lastSeen",
                        "centre",
                        "bandwidth",
                        "0.at",
                        "0.value",
                        "0.bearing",
                        "0.pci",
                        "addressees");
    }

    @Test
    void eachAddresseeSeesItsOwnCellsByFieldAndNotByDistance() {
        // On the north Antrim coast and in Inishowen, away from other tests' stations.
        var place = new Position(55.215, -6.985);
        long weakAndNear = register("uk1", new Position(55.16, -6.88), 793.5, 20, 410);
        long strongAndFar = register("uk1", new Position(55.16, -6.80), 793.5, 60, 411);
        long rivals = register("uk2", new Position(55.16, -6.88), 798.5, 60, 412);
        long id = report(as("ie1"), incident(place, 796));
        exchange("ie1").addMeasurement(id, READING);

        List<LikelyCells.Candidate> cells = reports("uk1").likelyCells(id).cells();
        assertThat(cells.get(0).cellId()).isEqualTo(strongAndFar);
        assertThat(cells.get(0).pciMeasured()).isTrue();
        // 0.055° north and 0.185° west at 55.2° N are 6.12 km and 11.79 km.
        assertThat(cells.get(0).distanceKm()).isCloseTo(13.28, within(0.05));
        assertThat(cells.get(0).bearingDeg()).isCloseTo(117.4, within(0.3));
        assertThat(cells)
                .extracting(LikelyCells.Candidate::cellId)
                .contains(weakAndNear)
                .doesNotContain(rivals);
        assertThat(reports("uk2").likelyCells(id).cells().get(0).cellId()).isEqualTo(rivals);

        LikelyCells uplink = reports("uk1").likelyCells(report(as("ie1"), incident(place, 837)));
        assertThat(uplink.basis()).contains("paired 791–801 MHz");
        assertThat(uplink.cells().get(0).cellId()).isEqualTo(strongAndFar);
    }

    @Test
    void aResolutionNeedsBothSidesOfTheBorderAndTheSameWords() {
        long id = report(as("ie1"), 796);
        assertThat(waiting(id)).containsExactly("uk1", "uk2");
        assertThatThrownBy(() -> exchange("ie1").agree(id, "")).isInstanceOf(Conflict.class);

        exchange("uk1").proposeResolution(id, "Tilted by 2°.");
        assertThat(waiting(id)).containsExactly("ie1");
        allRefused(
                Forbidden.class,
                List.of(
                        () -> exchange("uk1").agree(id, "Tilted by 2°."),
                        () -> exchange("uk2").agree(id, "Tilted by 2°.")));
        exchange("uk2").proposeResolution(id, "Nothing to do.");
        assertThatThrownBy(() -> exchange("ie1").agree(id, "Tilted by 2°.")).isInstanceOf(Conflict.class);
        exchange("ie1").proposeResolution(id, "Tilt by 4°.");
        assertThat(waiting(id)).containsExactly("uk1", "uk2");

        exchange("uk1").agree(id, "Tilt by 4°.");
        assertThat(reports("comreg").get(id).row().state()).isEqualTo(ReportState.RESOLVED);
        assertThat(notices("comreg", id)).anyMatch(text -> text.contains("agreed the resolution"));
        assertThat(waiting(id)).isEmpty();
        allRefused(Conflict.class, writes("ie1", id));

        exchange("ie1").reopen(id, "It is back.");
        assertThat(reports("uk1").get(id).resolution()).isEmpty();
        assertThat(reports("uk1").get(id).timeline())
                .anyMatch(step -> step.description().endsWith("Tilt by 4°."));
        assertThatThrownBy(() -> exchange("ie1").withdraw(id, "")).isInstanceOf(Rejected.class);
        exchange("ie1").withdraw(id, "Our own repeater.");
        assertThat(reports("ofcom").get(id).row().state()).isEqualTo(ReportState.WITHDRAWN);
    }

    @Test
    void aRegulatorAdvisesWhenAsked() {
        long id = report(as("ie1"), 796);
        assertThatThrownBy(() -> exchange("ofcom").advise(id, "Unasked")).isInstanceOf(Conflict.class);

        exchange("ie1").askForAdvice(id, Country.UNITED_KINGDOM, "Who is right?");
        assertThat(waiting(id)).containsExactly("uk1", "uk2", "ofcom");
        assertThatThrownBy(() -> exchange("comreg").advise(id, "Unasked")).isInstanceOf(Conflict.class);
        exchange("ofcom").advise(id, "Measure together.");

        assertThat(waiting(id)).containsExactly("uk1", "uk2");
        assertThat(reports("uk2").get(id).advice())
                .extracting(CommentView::text)
                .containsExactly("To Ofcom: Who is right?", "Measure together.");
    }

    @Test
    void thePdfHoldsTheReportAndTheExchangeAndNoCells() throws IOException {
        long id = report(as("ie2"), incident(LIFFORD, 806));
        exchange("ie2").addMeasurement(id, READING);
        exchange("ie2").attach(id, TRACE);
        exchange("uk3").comment(id, "Féachfaimid air.");
        exchange("uk3").proposeResolution(id, "Power lowered.");
        exchange("ie2").agree(id, "Power lowered.");

        try (var pdf = Loader.loadPDF(reports("uk3").pdf(id).bytes())) {
            assertThat(new PDFTextStripper().getText(pdf).replaceAll("\\s+", " "))
                    .contains("Calls drop <b>often</b>.", "801–811 MHz", "3 Jun 2024, 10:30", "62.5", "trace.csv")
                    .contains("Féachfaimid air.", "Agreed resolution Power lowered.")
                    .doesNotContain("Strabane");
        }
    }

    private static List<Runnable> writes(String user, long id) {
        return List.of(
                () -> exchange(user).comment(id, "Text"),
                () -> exchange(user).attach(id, TRACE),
                () -> exchange(user).addMeasurement(id, READING),
                () -> exchange(user).askForAdvice(id, Country.IRELAND, "Text"),
                () -> exchange(user).proposeResolution(id, "Text"),
                () -> exchange(user).agree(id, "Text"),
                () -> exchange(user).withdraw(id, "Text"),
                () -> reports(user).address(id, TestStations.licenseeId(as("uk4"))));
    }

    private static void allRefused(Class<? extends Throwable> refusal, List<Runnable> attempts) {
        attempts.forEach(attempt -> assertThatThrownBy(attempt::run).isInstanceOf(refusal));
    }

    private static long register(String user, Position at, double centreMhz, double eirpDbm, int pci) {
        StationDraft draft = TestStations.at(TestStations.overTheLimit(as(user)), at);
        return TestStations.register(as(user), TestStations.withCarrier(draft, centreMhz, 5, eirpDbm, pci))
                .cells()
                .get(0)
                .id();
    }

    private static List<String> suggested(String user, double lowMhz, double highMhz) {
        return reports(user).suggest(new FrequencyRange(lowMhz, highMhz)).stream()
                .filter(Suggestion::suggested)
                .map(suggestion -> suggestion.licensee().name())
                .toList();
    }

    /** The users whose home page has a task for the report. */
    private static List<String> waiting(long id) {
        return Stream.of("ie1", "uk1", "uk2", "comreg", "ofcom")
                .filter(user -> as(user).service(HomeService.class).tasks().stream()
                        .anyMatch(task -> task.link().equals(ReportDesk.linkTo(id))))
                .toList();
    }

    private static List<String> notices(String user, long id) {
        return as(user).service(NoticeService.class).inbox(PageRequest.firstOf(PageRequest.MAX_SIZE)).items().stream()
                .filter(notice -> notice.link().equals(ReportDesk.linkTo(id)))
                .map(NoticeView::message)
                .toList();
    }

    private static InterferenceService reports(String user) {
        return as(user).service(InterferenceService.class);
    }

    private static ResolutionService exchange(String user) {
        return as(user).service(ResolutionService.class);
    }
}
