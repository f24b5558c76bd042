package org.borderwave.stationimport;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.borderwave.antenna.MeasuredPattern;
import org.borderwave.station.Antenna;
import org.borderwave.station.Cell;
import org.borderwave.station.CellChange;
import org.borderwave.station.CellEdit;
import org.borderwave.station.NameKey;
import org.borderwave.station.RegisteredCell;
import org.borderwave.station.Site;
import org.borderwave.station.Station;
import org.borderwave.station.StationDraft;
import org.borderwave.stationfile.CellRows;
import org.borderwave.stationfile.StationField;
import org.borderwave.territory.Position;
import org.borderwave.text.Formats;
import org.jspecify.annotations.Nullable;

/** What a file does to one station. */
final class StationPlan {
    final Site site;
    final @Nullable Station registered;
    final List<Cell> additions = new ArrayList<>();
    final List<CellEdit.Revise> revisions = new ArrayList<>();
    final List<PreviewLine> lines = new ArrayList<>();
    int unchanged;

    private final ImportRules rules;

    /** The cells are the file's for one station. */
    StationPlan(List<CellRows> inFile, @Nullable Station registered, ImportRules rules) {
        this.registered = registered;
        this.rules = rules;
        Site written = inFile.get(0).cell().site();
        // Names are listed under paragraph 6, so taking the file's letter case would void coordinations.
        site = registered == null
                ? written
                : new Site(registered.name(), written.country(), written.position(), written.groundM());

        Map<String, RegisteredCell> omitted = new LinkedHashMap<>();
        if (registered != null) {
            registered.cells().forEach(cell -> omitted.put(NameKey.of(cell.sector()), cell));
        }
        for (int i = 0; i < inFile.size(); i++) {
            RegisteredCell cell = omitted.remove(NameKey.of(inFile.get(i).cell().sector()));
            plan(inFile.get(i), cell, i + 1 + omitted.size());
        }
        omitted.values().forEach(this::moveWithStation);
    }

    private void plan(CellRows inFile, @Nullable RegisteredCell cell, int cellsOfStation) {
        Cell before = cell == null ? null : cell.parameters();
        Cell after = new Cell(
                site,
                before == null ? inFile.cell().sector() : before.sector(),
                antenna(inFile.cell(), before),
                inFile.cell().carriers());
        CellChange change = before == null ? null : CellChange.between(before, after);
        // What is registered already is never a fault, even if its licence has since changed.
        if (change != null && change.isEmpty()) {
            unchanged++;
            return;
        }
        int linesBefore = lines.size();
        if (registered != null && rules.byRegulator()) {
            fault(
                    inFile,
                    StationField.NAME,
                    site.name(),
                    "This station is registered already, and only its licensee can change it.");
        } else if (cell == null && cellsOfStation > StationDraft.MAX_CELLS) {
            fault(
                    inFile,
                    StationField.SECTOR,
                    after.sector(),
                    "A station has at most " + StationDraft.MAX_CELLS + " cells.");
        }
        rules.faults(inFile, after, before).forEach(fault -> lines.add(PreviewLine.of(fault)));
        if (lines.size() > linesBefore) {
            return;
        }
        if (cell == null || change == null) {
            additions.add(after);
            lines.add(new PreviewLine(LineKind.NEW, row(inFile), title(after), "", describe(after)));
        } else {
            revisions.add(new CellEdit.Revise(cell, after, change));
            lines.add(new PreviewLine(LineKind.CHANGED, row(inFile), title(after), "", change.inFull()));
        }
    }

    // A file holds only a pattern's name, so a cell keeps the pattern that it has under that name.
    private static Antenna antenna(Cell inFile, @Nullable Cell before) {
        Antenna a = inFile.antenna();
        return before != null
                        && before.antenna().pattern() instanceof MeasuredPattern own
                        && a.pattern() instanceof MeasuredPattern named
                        && own.name().equalsIgnoreCase(named.name())
                ? new Antenna(a.heightM(), a.azimuthDeg(), a.tiltDeg(), own, a.reference(), a.polarisation())
                : a;
    }

    private void moveWithStation(RegisteredCell cell) {
        Cell before = cell.parameters();
        Cell after = new Cell(site, before.sector(), before.antenna(), before.carriers());
        CellChange change = CellChange.between(before, after);
        if (!change.isEmpty() && !rules.byRegulator()) {
            revisions.add(new CellEdit.Revise(cell, after, change));
            lines.add(new PreviewLine(
                    LineKind.CHANGED,
                    null,
                    title(after),
                    "",
                    "Not in the file, but it moves with its station: " + change.inFull()));
        }
    }

    private void fault(CellRows cell, StationField field, String value, String cause) {
        lines.add(PreviewLine.of(rules.fault(row(cell), field, value, cause)));
    }

    private static int row(CellRows cell) {
        return cell.rows().get(0);
    }

    private static String title(Cell cell) {
        return cell.site().name() + ", sector " + cell.sector();
    }

    // Position and power are converted on the way in, so the preview shows how they were read.
    private static String describe(Cell cell) {
        Position at = cell.site().position();
        return "At " + Formats.fixed(at.latitudeDeg(), 5) + ", " + Formats.fixed(at.longitudeDeg(), 5) + ", "
                + Formats.fixed(cell.antenna().heightM(), 1) + " m high; "
                + cell.carriers().stream()
                        .map(carrier ->
                                carrier.range() + " at " + Formats.fixed(carrier.eirpDbm(), 1) + " dBm e.i.r.p.")
                        .collect(Collectors.joining(", "));
    }
}
