package org.borderwave.stationfile;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.borderwave.sheet.BadFileException;
import org.borderwave.sheet.SheetFile;
import org.borderwave.sheet.SheetRow;
import org.borderwave.station.Antenna;
import org.borderwave.station.Carrier;
import org.borderwave.station.Cell;
import org.borderwave.station.CellCheck;
import org.borderwave.station.CellFault;
import org.borderwave.station.Parameter;
import org.borderwave.station.Site;
import org.borderwave.territory.Territory;

/** One reading of a file under one mapping. */
final class FileReading {
    private final SheetFile file;
    private final SheetLayout layout;
    private final ReadingContext context;
    private final Columns columns;
    private final Figures figures;
    private final CellCheck check;
    private final SiteReader sites;
    private final AntennaReader antennas;
    private final CarrierReader carriers;

    private final Map<StationField, MappingQuestion> doubts = new EnumMap<>(StationField.class);
    private final Set<String> notes = new LinkedHashSet<>();
    private final FaultList faults = new FaultList();
    private final CellGrouping grouping = new CellGrouping();

    FileReading(SheetFile file, SheetLayout layout, Mapping mapping, ReadingContext context) {
        this.file = file;
        this.layout = layout;
        this.context = context;
        columns = new Columns(layout.headings(), mapping);
        figures = Figures.of(columns, layout.samples(), file.semicolonSeparated());
        check = new CellCheck(Territory.bundled(), context.rules());
        sites = new SiteReader(columns, context.country(), Territory.bundled(), notes);
        antennas = new AntennaReader(context.patterns());
        carriers = new CarrierReader(columns);
    }

    List<MappingQuestion> questions() throws BadFileException {
        if (columns.questions().isEmpty()) {
            scan(row -> parse(values(row)));
        } else {
            // Enough to ask about units in the same breath.
            layout.samples().stream().filter(layout::isData).forEach(row -> parse(values(row)));
        }
        List<MappingQuestion> questions = columns.questions();
        questions.addAll(doubts.values());
        return questions;
    }

    StationReading read(List<String> fileNotes) throws BadFileException {
        notes.addAll(fileNotes);
        if (!columns.questions().isEmpty()) {
            return new StationReading(List.of(), List.of(), questions(), fileNotes);
        }
        scan(this::take);
        if (!doubts.isEmpty()) {
            return new StationReading(List.of(), List.of(), List.copyOf(doubts.values()), fileNotes);
        }
        List<CellRows> sound = checkCells();
        noteAssumptions();
        return new StationReading(sound, faults.byRow(), List.of(), List.copyOf(notes));
    }

    private void scan(Consumer<SheetRow> action) throws BadFileException {
        file.scan(layout.sheet(), row -> {
            if (layout.isData(row)) {
                action.accept(row);
            }
            return true;
        });
    }

    private RowValues values(SheetRow row) {
        return new RowValues(row, columns, figures);
    }

    /** The row as a cell of one carrier, whose sector is empty if the file has none. */
    private Cell parse(RowValues row) {
        Site site = sites.read(row);
        if (columns.supplies(StationField.SECTOR)) {
            row.require(StationField.SECTOR);
        }
        String sector = Objects.requireNonNullElse(row.parse(StationField.SECTOR, text -> text), "");
        Antenna antenna = antennas.read(row);
        Carrier carrier = carriers.read(row);
        row.questions().forEach(question -> doubts.putIfAbsent(question.field(), question));
        return new Cell(site, sector, antenna, List.of(carrier));
    }

    private void take(SheetRow raw) {
        RowValues row = values(raw);
        int width = layout.headings().size();
        if (raw.width() > width && layout.headingRow() > 0) {
            faults.add(new RowFault(
                    raw.number(),
                    "Column " + SheetRow.columnLetters(raw.width() - 1),
                    raw.get(raw.width() - 1),
                    "The row has more values than there are headings. Put quotation marks around any value that"
                            + " contains the separator, or give the column a heading."));
            grouping.spoil(row.text(StationField.NAME), "");
            return;
        }
        Cell cell = parse(row);
        if (!doubts.isEmpty()) {
            return;
        }
        if (row.failed().isEmpty()) {
            grouping.add(
                            row.number(),
                            cell.site(),
                            cell.sector(),
                            cell.antenna(),
                            cell.carriers().get(0))
                    .forEach(clash -> faults.add(located(row, clash.parameter(), clash.cause())));
            return;
        }
        row.faults().forEach(faults::add);
        grouping.spoil(cell.site().name(), cell.sector());
        // What could be read is checked now, so that mending one fault does not uncover another.
        Cell named =
                new Cell(cell.site(), cell.sector().isEmpty() ? "1" : cell.sector(), cell.antenna(), cell.carriers());
        for (CellFault fault : check.faults(named)) {
            if (Collections.disjoint(row.failed(), restsOn(fault.parameter()))) {
                faults.add(located(row, fault.parameter(), fault.message()));
            }
        }
    }

    private static List<StationField> restsOn(Parameter parameter) {
        return switch (parameter) {
            case POSITION -> SiteReader.POSITION_FIELDS;
            case PCI -> List.of(StationField.PCI, StationField.TECHNOLOGY);
            case SYNC_FREQUENCY ->
                List.of(
                        StationField.SYNC_FREQUENCY,
                        StationField.TECHNOLOGY,
                        StationField.FREQUENCY,
                        StationField.EARFCN,
                        StationField.BANDWIDTH);
            default -> FaultList.fieldsOf(parameter);
        };
    }

    private List<CellRows> checkCells() throws BadFileException {
        List<CellRows> sound = new ArrayList<>();
        Map<Integer, List<CellFault>> byRow = new HashMap<>();
        for (CellRows each : grouping.cells()) {
            List<CellFault> found = check.faults(each.cell());
            found = found.isEmpty() ? context.extraFaults().apply(each.cell()) : found;
            for (CellFault fault : found) {
                int row = each.rows().get(Objects.requireNonNullElse(fault.carrierIndex(), 0));
                byRow.computeIfAbsent(row, key -> new ArrayList<>(1)).add(fault);
            }
            if (found.isEmpty() && !grouping.isSpoilt(each.cell())) {
                sound.add(each);
            }
        }
        // The values as written were not kept, so a second pass fetches those of the faulty rows.
        if (!byRow.isEmpty()) {
            scan(row -> byRow.getOrDefault(row.number(), List.of())
                    .forEach(fault -> faults.add(located(values(row), fault.parameter(), fault.message()))));
        }
        return sound;
    }

    private RowFault located(RowValues row, Parameter parameter, String cause) {
        List<StationField> possible = FaultList.fieldsOf(parameter);
        List<StationField> given = possible.stream().filter(row::has).limit(2).toList();
        List<StationField> fields = given.isEmpty() ? possible.subList(0, 1) : given;
        return new RowFault(
                row.number(),
                String.join(" and ", fields.stream().map(columns::title).toList()),
                String.join(", ", fields.stream().map(row::text).toList()),
                cause);
    }

    private void noteAssumptions() {
        if (!columns.supplies(StationField.SECTOR)) {
            notes.add("No sector is given, so each different antenna of a station is a sector, numbered from 1.");
        }
        if (!columns.supplies(StationField.TECHNOLOGY)) {
            notes.add("No technology is given, so every carrier is taken to be LTE.");
        }
        if (!columns.supplies(StationField.DUPLEX)) {
            notes.add("No duplex mode is given, so every carrier is taken to be FDD.");
        }
        List<String> unused = columns.unusedHeadings();
        if (!unused.isEmpty()) {
            notes.add("Columns not used: " + String.join(", ", unused.subList(0, Math.min(unused.size(), 30)))
                    + (unused.size() > 30 ? " and " + (unused.size() - 30) + " more." : "."));
        }
    }
}
