package org.borderwave.coordination;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.borderwave.station.TestStations.overTheLimit;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.borderwave.attachment.FileContent;
import org.borderwave.harness.PortalTest;
import org.borderwave.history.Happening;
import org.borderwave.problem.Unconfirmed;
import org.borderwave.station.CellView;
import org.borderwave.station.RegisterService;
import org.borderwave.station.StationDraft;
import org.borderwave.station.StationService;
import org.borderwave.station.StationView;
import org.borderwave.station.TestStations;
import org.borderwave.store.PageRequest;

/** What the tests of cases share. Unless a test says otherwise, ie2 asks, ComReg sends and Ofcom answers. */
abstract class CaseFixture extends PortalTest {
    static CaseService cases(String user) {
        return as(user).service(CaseService.class);
    }

    static PeriodService periods(String user) {
        return as(user).service(PeriodService.class);
    }

    static UseService uses(String user) {
        return as(user).service(UseService.class);
    }

    static ListingService listings(String user) {
        return as(user).service(ListingService.class);
    }

    static ExchangeService exchange(String user) {
        return as(user).service(ExchangeService.class);
    }

    /** Sectors 1, 2, 3…, all far over the limit. */
    static StationView station(int cells) {
        StationDraft draft = overTheLimit(as("ie2"));
        StationDraft.Sector first = draft.sectors().get(0);
        List<StationDraft.Sector> sectors = IntStream.rangeClosed(1, cells)
                .mapToObj(n -> new StationDraft.Sector(
                        null, "" + n, first.antenna().withAzimuthDeg(100 + n), first.carriers()))
                .toList();
        return TestStations.register(as("ie2"), new StationDraft(draft.site(), sectors));
    }

    static List<Long> cellIds(StationView station) {
        return station.cells().stream().map(CellView::id).toList();
    }

    static long sent(StationView station) {
        long id = cases("ie2").requestAll(cellIds(station), "");
        cases("comreg").send(id);
        return id;
    }

    /** By their places in the case, from 0. */
    static List<Long> items(long caseId, int... places) {
        List<CaseCellRow> cells = cases("comreg").get(caseId).cells();
        return IntStream.of(places).mapToObj(place -> cells.get(place).id()).toList();
    }

    static CaseState state(long caseId) {
        return cases("comreg").get(caseId).row().state();
    }

    static List<String> timeline(String user, long caseId) {
        return cases(user).get(caseId).timeline().stream()
                .map(Happening::description)
                .toList();
    }

    static CellView cell(StationView station, int place) {
        return as("ie2").service(RegisterService.class).cell(cellIds(station).get(place));
    }

    /** As a rival sees the list. */
    static List<ListingView> listed(String name, boolean voided) {
        return listings("uk1").list(voided, PageRequest.searching(name)).items();
    }

    /** Changes the station, and confirms whatever that is warned to end. */
    static void edit(StationView station, UnaryOperator<StationDraft> change) {
        StationView now = as("ie2").service(RegisterService.class).station(station.id());
        StationService stations = as("ie2").service(StationService.class);
        StationDraft draft = change.apply(now.draft());
        Unconfirmed warned = catchThrowableOfType(
                Unconfirmed.class, () -> stations.change(now.id(), now.version(), draft, List.of()));
        if (warned != null) {
            stations.change(now.id(), now.version(), draft, warned.warnings());
        }
    }

    static void assertRefused(Class<? extends Exception> kind, Runnable call) {
        assertThatThrownBy(call::run).isInstanceOf(kind);
    }

    /** Replaces characters of an Annex 2A line, from a position that counts from 1. */
    static String put(String line, int position, String text) {
        return line.substring(0, position - 1) + text + line.substring(position - 1 + text.length());
    }

    /** The header and then the records of a kept file. */
    static List<String> lines(long fileId) {
        String text = new String(exchange("comreg").download(fileId).bytes(), StandardCharsets.US_ASCII);
        assertThat(text.length() % 219).isZero();
        return List.of(text.split("(?<=\\G.{219})"));
    }

    /** A file as Ofcom's own tools might write it, with line ends. */
    static FileContent fromOfcom(String contents, List<String> records) {
        String header = put(
                put(put(" ".repeat(219), 1, "01"), 83, contents + "G"),
                187,
                "%06d01012026IRL".formatted(records.size()));
        return new FileContent(
                "M_FROM_OFCOM.DAT",
                (header + "\r\n" + String.join("\r\n", records)).getBytes(StandardCharsets.US_ASCII));
    }

    static String answered(String record, String status, String remark) {
        return put(record, 138, "%-50s%s".formatted(remark, status));
    }
}
