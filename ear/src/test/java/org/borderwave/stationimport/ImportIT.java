package org.borderwave.stationimport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.borderwave.station.TestStations.licenseeId;
import static org.borderwave.station.TestStations.uniqueName;
import static org.borderwave.station.TestStations.withTilt;
import static org.borderwave.stationimport.TestFiles.border;
import static org.borderwave.stationimport.TestFiles.cells;
import static org.borderwave.stationimport.TestFiles.commit;
import static org.borderwave.stationimport.TestFiles.file;
import static org.borderwave.stationimport.TestFiles.inland;
import static org.borderwave.stationimport.TestFiles.upload;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.borderwave.antenna.MeasuredPattern;
import org.borderwave.coordination.CaseService;
import org.borderwave.harness.BackgroundJobs;
import org.borderwave.harness.Client;
import org.borderwave.harness.PortalTest;
import org.borderwave.notice.NoticeService;
import org.borderwave.problem.Conflict;
import org.borderwave.problem.NotFound;
import org.borderwave.problem.Rejected;
import org.borderwave.sheet.SheetFormat;
import org.borderwave.station.Antenna;
import org.borderwave.station.Cell;
import org.borderwave.station.CellFilter;
import org.borderwave.station.CellRow;
import org.borderwave.station.NetworkService;
import org.borderwave.station.Polarisation;
import org.borderwave.station.RegisterService;
import org.borderwave.station.Site;
import org.borderwave.station.Standing;
import org.borderwave.station.StationDraft;
import org.borderwave.station.StationService;
import org.borderwave.station.StationView;
import org.borderwave.station.TestStations;
import org.borderwave.stationfile.Mapping;
import org.borderwave.stationfile.MappingQuestion;
import org.borderwave.stationfile.StationField;
import org.borderwave.stationfile.StationFileWriter;
import org.borderwave.store.PageRequest;
import org.borderwave.territory.Country;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ImportIT extends PortalTest {
    private static final PageRequest ALL = PageRequest.searching("");

    private final String name = uniqueName();
    private final Client owner = as("ie2");
    private final ImportService imports = owner.service(ImportService.class);

    @Test
    void aFileIsPreviewedThenCommittedThenAssessed() {
        ImportView upload = upload(owner, file(border(name + " A", 1), inland(name + " B", 1), inland(name + " B", 2)));
        assertThat(counts(upload)).containsExactly(3, 0, 0, 0, 0);
        assertThat(cells(owner, name)).isEmpty();

        commit(owner, upload);
        BackgroundJobs.awaitAll();

        assertThat(cells(owner, name))
                .extracting(CellRow::standing)
                .containsExactly(Standing.COORDINATION_REQUIRED, Standing.WITHIN_LIMITS, Standing.WITHIN_LIMITS);
        assertThatThrownBy(() -> commit(owner, upload))
                .isInstanceOf(Conflict.class)
                .hasMessageContaining("already");
    }

    @Test
    void theSameFileAgainChangesNothingWhateverItsLetterCase() {
        StationView before = imported(inland(name, 1));

        ImportView again = upload(owner, file(inland(name.toUpperCase(Locale.ROOT), 1)));

        assertThat(counts(again)).containsExactly(0, 0, 1, 0, 0);
        assertThat(commit(owner, again).jobId()).isNull();
        assertThat(station()).isEqualTo(before);
    }

    @Test
    void omittedCellsStayAndMoveWithTheirStation() {
        imported(inland(name, 1), inland(name, 2));
        assertThat(counts(upload(owner, file(inland(name, 3))))).containsExactly(1, 0, 0, 0, 0);

        ImportView moved = upload(owner, file(inland(name, 1).replace("52.139", "52.2")));

        assertThat(lines(moved, LineKind.CHANGED))
                .extracting(PreviewLine::row, PreviewLine::detail)
                .containsExactly(
                        tuple(2, "latitude from 52.139° to 52.2°"),
                        tuple(null, "Not in the file, but it moves with its station: latitude from 52.139° to 52.2°"));
        commit(owner, moved);
        assertThat(station().cells())
                .extracting(cell -> cell.parameters().site().position().latitudeDeg())
                .containsExactly(52.2, 52.2);
    }

    @Test
    void everyFaultIsListedAndNothingIsImported() {
        ImportView upload = upload(
                owner,
                file(
                        inland(name, 1),
                        inland(name + " B", 1).replace(",30,", ",tall,"),
                        inland(name + " C", 1).replace("806", "796"),
                        inland(name + " D", 1).replace("52.139,-8.651", "54.6,-6.5")));

        List<PreviewLine> faults = lines(upload, LineKind.FAULT);
        assertThat(faults)
                .extracting(PreviewLine::row, PreviewLine::place)
                .containsExactly(tuple(3, "height_m"), tuple(4, "frequency_mhz"), tuple(5, "latitude and longitude"));
        assertThat(faults.get(1).detail()).contains("licensed blocks");
        assertThatThrownBy(() -> commit(owner, upload)).isInstanceOf(Conflict.class);
        assertThat(cells(owner, name)).isEmpty();
    }

    @Test
    void aStationCannotGrowPastItsLimitOfCells() {
        imported(inland(name, 99));

        ImportView upload = upload(
                owner,
                file(IntStream.rangeClosed(1, 24).mapToObj(i -> inland(name, i)).toArray(String[]::new)));

        assertThat(lines(upload, LineKind.FAULT)).extracting(PreviewLine::row).containsExactly(25);
    }

    @Test
    void thePreviewNamesWhatWouldBeVoidedAndACaseOpenedSinceStopsTheCommit() {
        StationView station = imported(border(name, 1), border(name, 2));
        long agreed =
                owner.service(CaseService.class).request(station.cells().get(0).id(), "");
        as("comreg").service(CaseService.class).send(agreed);
        as("ofcom").service(CaseService.class).agree(agreed);
        ImportView upload = upload(owner, file(border(name, 1) + ".5", border(name, 2) + ".5"));
        assertThat(counts(upload)).containsExactly(0, 2, 0, 0, 1);

        owner.service(CaseService.class).request(station.cells().get(1).id(), "");
        assertThatThrownBy(() -> commit(owner, upload)).isInstanceOf(Conflict.class);
        assertThat(cells(owner, name))
                .extracting(CellRow::standing)
                .containsExactly(Standing.COORDINATED, Standing.COORDINATION_PENDING);

        ImportView fresh = imports.previewAgain(upload.id());
        assertThat(lines(fresh, LineKind.VOIDED))
                .extracting(PreviewLine::detail)
                .satisfiesExactly(
                        first -> assertThat(first).contains("sector 1", "void"),
                        second -> assertThat(second).contains("sector 2", "lapse"));
        assertThat(owner.get(ImportView.linkTo(upload.id())).body()).contains("Import and end these coordinations");
        assertThatThrownBy(() -> commit(owner, upload))
                .as("a tab with the old preview")
                .isInstanceOf(Conflict.class);
        commit(owner, fresh);
        BackgroundJobs.awaitAll();
        assertThat(cells(owner, name)).extracting(CellRow::standing).containsOnly(Standing.COORDINATION_REQUIRED);
    }

    @Test
    void anEditToTheLastStationOfALongFileUndoesAllBeforeIt() {
        StationView last = imported(inland(name, 1));
        List<String> rows = new ArrayList<>(
                IntStream.range(0, 210).mapToObj(i -> inland(name + " " + i, 1)).toList());
        rows.add(inland(name, 1));
        ImportView upload = upload(owner, file(rows.toArray(String[]::new)));
        assertThat(counts(upload)).containsExactly(210, 0, 1, 0, 0);

        owner.service(StationService.class).change(last.id(), last.version(), withTilt(last.draft(), 7), List.of());

        assertThatThrownBy(() -> commit(owner, upload))
                .isInstanceOf(Conflict.class)
                .hasMessageContaining("has changed");
        assertThat(station().cells().get(0).parameters().antenna().tiltDeg()).isEqualTo(7);
        assertThat(cells(owner, name)).hasSize(1);
    }

    @Test
    void questionsAreAskedAndTheMappingIsRememberedForItsLicenseeAlone() {
        byte[] content = ("Site;Easting (IG);Northing (IG);Zed " + name.replace(' ', 'x') + ";EARFCN;Power\n" + name
                        + ";322364,659;226034,372;30;6300;1000\n")
                .getBytes(StandardCharsets.UTF_8);
        ImportView upload = upload(owner, content);
        assertThat(upload.preview().questions())
                .extracting(MappingQuestion::field)
                .contains(StationField.HEIGHT, StationField.BANDWIDTH, StationField.POWER_UNIT);

        Mapping mapping = upload.mapping()
                .withColumn(3, StationField.HEIGHT)
                .withDefault(StationField.BANDWIDTH, "10")
                .withDefault(StationField.POWER_UNIT, "W e.i.r.p.")
                .withDefault(StationField.GRID, "Irish Grid");
        commit(owner, imports.map(upload.id(), mapping));

        Cell cell = station().cells().get(0).parameters();
        assertThat(cell.site().position().latitudeDeg()).isCloseTo(53.270782, within(5e-5));
        assertThat(cell.carriers().get(0).eirpDbm()).isCloseTo(60, within(1e-9));
        assertThat(counts(upload(owner, content))).containsExactly(0, 0, 1, 0, 0);
        assertThat(upload(as("ie1"), content).preview().questions()).isNotEmpty();
    }

    @ParameterizedTest
    @EnumSource(SheetFormat.class)
    void anExportImportsBackUnchangedThoughItsPatternIsNotInTheLibrary(SheetFormat format) throws IOException {
        List<Double> losses = IntStream.range(0, 360)
                .mapToObj(degree -> Math.min(degree, 360 - degree) / 9.0)
                .toList();
        var antenna = new Antenna(
                30, 110.0, 2.0, new MeasuredPattern("Gone " + name, losses, losses), "=Panel", Polarisation.M);
        TestStations.register(
                owner,
                new StationDraft(
                        new Site(name, Country.IRELAND, TestStations.MALLOW, null),
                        List.of(new StationDraft.Sector(
                                null,
                                "1",
                                antenna,
                                TestStations.overTheLimit(owner)
                                        .sectors()
                                        .get(0)
                                        .carriers()))));
        NetworkService network = owner.service(NetworkService.class);
        Cell exported = network.export(network.cellIds(CellFilter.NONE, PageRequest.searching(name)))
                .get(0)
                .cell();

        assertThat(counts(upload(owner, written(format, exported)))).containsExactly(0, 0, 1, 0, 0);
        ImportView another =
                upload(owner, written(format, new Cell(exported.site(), "2", antenna, exported.carriers())));
        assertThat(lines(another, LineKind.FAULT))
                .singleElement()
                .extracting(PreviewLine::detail)
                .asString()
                .contains("no longer in the antenna library");
    }

    @Test
    void anotherSheetOfAWorkbookCanBeChosen() throws IOException {
        var content = new ByteArrayOutputStream();
        try (var workbook = new Workbook(content, "Test", "1.0")) {
            for (String sheetName : List.of("Built", "Planned")) {
                Worksheet sheet = workbook.newWorksheet(sheetName);
                String[] headings = TestFiles.HEADINGS.split(",", -1);
                String[] values = inland(name + " " + sheetName, 1).split(",", -1);
                for (int column = 0; column < headings.length; column++) {
                    sheet.value(0, column, headings[column]);
                    sheet.value(1, column, values[column]);
                }
            }
        }
        ImportView upload = upload(owner, content.toByteArray());
        assertThat(owner.get(ImportView.linkTo(upload.id())).body()).contains("Read this sheet", "also seems to list");

        commit(owner, imports.chooseSheet(upload.id(), "Planned"));

        assertThat(cells(owner, name)).extracting(CellRow::station).containsExactly(name + " Planned");
        assertThat(owner.get(ImportView.linkTo(upload.id())).body()).contains("See their assessment");
    }

    @Test
    void aRegulatorAddsStationsForALicenseeButChangesNone() {
        ImportService regulator = as("comreg").service(ImportService.class);
        ImportView added =
                commit(as("comreg"), regulator.upload(licenseeId(owner), "return.csv", file(inland(name, 1))));
        assertThat(cells(owner, name)).hasSize(1);
        assertThat(owner.service(NoticeService.class).inbox(ALL).items()).anySatisfy(notice -> {
            assertThat(notice.message()).isEqualTo("ComReg imported 1 cell on your behalf.");
            assertThat(notice.link()).endsWith("=" + added.jobId());
        });

        assertThat(counts(regulator.upload(
                        licenseeId(owner), "return.csv", file(inland(name, 1) + ".5", inland(name, 2)))))
                .containsExactly(0, 0, 0, 2, 0);
        assertThatThrownBy(() -> imports.get(added.id())).isInstanceOf(NotFound.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ie1", "uk3", "ofcom", "comreg"})
    void anUploadIsItsUploadersAlone(String user) {
        ImportView upload = upload(owner, file(inland(name, 1)));
        long id = upload.id();
        ImportService other = as(user).service(ImportService.class);

        List<Runnable> calls = new ArrayList<>(List.of(
                () -> other.get(id),
                () -> other.lines(id, null, ALL),
                () -> other.map(id, upload.mapping()),
                () -> other.chooseSheet(id, ""),
                () -> other.previewAgain(id),
                () -> commit(as(user), upload),
                () -> other.discard(id)));
        if (!user.equals("comreg")) {
            calls.add(() -> other.upload(licenseeId(owner), "theirs.csv", file(inland(name, 1))));
        }
        calls.forEach(call -> assertThatThrownBy(call::run).isInstanceOf(NotFound.class));
        assertThat(other.imports(ALL).items()).extracting(ImportView::id).doesNotContain(id);
        imports.discard(id);
        assertThatThrownBy(() -> imports.get(id)).isInstanceOf(NotFound.class);
    }

    @Test
    void whatCannotBeReadIsRefusedAndNotKept() {
        long before = imports.imports(ALL).total();

        assertThatThrownBy(() -> upload(owner, file("a,1\n".repeat(200_001))))
                .isInstanceOf(Rejected.class)
                .hasMessageContaining("200,000 rows");
        assertThatThrownBy(() -> upload(owner, file()))
                .isInstanceOf(Rejected.class)
                .hasMessageContaining("no rows");
        assertThat(imports.imports(ALL).total()).isEqualTo(before);
    }

    @Test
    void onlyTheNewestTenUploadsAreKeptAndForAWeek() {
        Client user = as("ie3");
        ImportService service = user.service(ImportService.class);
        moveClockTo(Instant.now().minus(Duration.ofDays(8)));
        List<Long> ids = IntStream.range(0, 11)
                .mapToObj(i -> upload(user, file(inland(name, 1))).id())
                .toList();
        assertThat(service.imports(ALL).items())
                .extracting(ImportView::id)
                .containsAll(ids.subList(1, 11))
                .doesNotContain(ids.get(0));

        moveClockTo(Instant.now());
        long recent = upload(user, file(inland(name, 1))).id();
        user.service(ImportExpiry.class).discardOld();

        assertThat(service.imports(ALL).items())
                .extracting(ImportView::id)
                .contains(recent)
                .doesNotContainAnyElementsOf(ids);
    }

    private StationView imported(String... rows) {
        commit(owner, upload(owner, file(rows)));
        BackgroundJobs.awaitAll();
        return station();
    }

    private StationView station() {
        return owner.service(RegisterService.class)
                .station(cells(owner, name).get(0).stationId());
    }

    private List<PreviewLine> lines(ImportView upload, LineKind kind) {
        return imports.lines(upload.id(), kind, ALL).items();
    }

    /** New, changed, unchanged, faulty and voided. */
    private static List<Integer> counts(ImportView upload) {
        ImportPreview it = upload.preview();
        assertThat(it.questions()).isEmpty();
        return List.of(it.added(), it.changed(), it.unchanged(), it.faultyRows(), it.voided());
    }

    private static byte[] written(SheetFormat format, Cell cell) throws IOException {
        var out = new ByteArrayOutputStream();
        try (StationFileWriter writer = StationFileWriter.open(format, out, List.of())) {
            writer.cell(cell);
        }
        return out.toByteArray();
    }
}
