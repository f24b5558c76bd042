package org.borderwave.stationfile;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.borderwave.antenna.Beamwidths;
import org.borderwave.antenna.HcmCodes;
import org.borderwave.antenna.MeasuredPattern;
import org.borderwave.sheet.SheetFormat;
import org.borderwave.sheet.SheetWriter;
import org.borderwave.station.Antenna;
import org.borderwave.station.Carrier;
import org.borderwave.station.Cell;
import org.borderwave.station.Duplex;
import org.borderwave.station.Polarisation;
import org.borderwave.station.Site;
import org.borderwave.station.Technology;
import org.borderwave.territory.Country;
import org.borderwave.territory.Position;
import org.jspecify.annotations.Nullable;

/** Writes cells as a station file that reads back to equal cells. Closing leaves the caller's stream open. */
public final class StationFileWriter implements Closeable {
    private static final Map<StationField, BiFunction<Cell, Carrier, @Nullable Object>> COLUMNS =
            new EnumMap<>(StationField.class);

    static {
        COLUMNS.put(StationField.NAME, (cell, carrier) -> cell.site().name());
        COLUMNS.put(StationField.SECTOR, (cell, carrier) -> cell.sector());
        COLUMNS.put(
                StationField.COUNTRY, (cell, carrier) -> cell.site().country().ituSymbol());
        COLUMNS.put(
                StationField.LATITUDE, (cell, carrier) -> cell.site().position().latitudeDeg());
        COLUMNS.put(
                StationField.LONGITUDE,
                (cell, carrier) -> cell.site().position().longitudeDeg());
        COLUMNS.put(StationField.GROUND, (cell, carrier) -> cell.site().groundM());
        COLUMNS.put(StationField.HEIGHT, (cell, carrier) -> cell.antenna().heightM());
        COLUMNS.put(StationField.FREQUENCY, (cell, carrier) -> carrier.centreMhz());
        COLUMNS.put(StationField.BANDWIDTH, (cell, carrier) -> carrier.bandwidthMhz());
        COLUMNS.put(StationField.POWER, (cell, carrier) -> carrier.eirpDbm());
        COLUMNS.put(StationField.AZIMUTH, (cell, carrier) -> cell.antenna().azimuthDeg());
        COLUMNS.put(
                StationField.BEAMWIDTH,
                (cell, carrier) -> cell.antenna().pattern() instanceof Beamwidths it ? it.horizontalDeg() : null);
        COLUMNS.put(StationField.TILT, (cell, carrier) -> cell.antenna().tiltDeg());
        COLUMNS.put(
                StationField.VERTICAL_BEAMWIDTH,
                (cell, carrier) -> cell.antenna().pattern() instanceof Beamwidths it ? it.verticalDeg() : null);
        COLUMNS.put(
                StationField.TECHNOLOGY, (cell, carrier) -> carrier.technology().name());
        COLUMNS.put(StationField.DUPLEX, (cell, carrier) -> carrier.duplex().name());
        COLUMNS.put(StationField.PCI, (cell, carrier) -> carrier.pci());
        COLUMNS.put(StationField.SYNC_FREQUENCY, (cell, carrier) -> carrier.syncMhz());
        COLUMNS.put(
                StationField.ANTENNA_REFERENCE,
                (cell, carrier) -> cell.antenna().reference());
        COLUMNS.put(
                StationField.POLARISATION,
                (cell, carrier) -> cell.antenna().polarisation().name());
        COLUMNS.put(StationField.MODULATION, (cell, carrier) -> carrier.modulation());
        COLUMNS.put(
                StationField.HCM_HORIZONTAL,
                (cell, carrier) -> cell.antenna().pattern() instanceof HcmCodes it ? it.horizontal() : null);
        COLUMNS.put(
                StationField.HCM_VERTICAL,
                (cell, carrier) -> cell.antenna().pattern() instanceof HcmCodes it ? it.vertical() : null);
        COLUMNS.put(
                StationField.PATTERN,
                (cell, carrier) -> cell.antenna().pattern() instanceof MeasuredPattern it ? it.name() : null);
    }

    private final SheetWriter sheet;

    private StationFileWriter(SheetWriter sheet) {
        this.sheet = sheet;
    }

    /** Extra columns follow ours. One whose heading the reader would take for a field gets the prefix "result_". */
    public static StationFileWriter open(SheetFormat format, OutputStream out, List<String> extraHeadings)
            throws IOException {
        List<String> headings = new ArrayList<>();
        COLUMNS.keySet().forEach(field -> headings.add(field.heading()));
        extraHeadings.forEach(extra -> headings.add(Heading.of(extra).match() == null ? extra : "result_" + extra));
        return new StationFileWriter(SheetWriter.open(format, out, headings));
    }

    /** CSV for another program: no byte-order mark, and lines that end in a line feed. */
    public static StationFileWriter plainCsv(Writer out) throws IOException {
        return new StationFileWriter(SheetWriter.plainCsv(
                out, COLUMNS.keySet().stream().map(StationField::heading).toList()));
    }

    /** The headings, and an invented station of two sectors in the given country to show what goes under them. */
    public static void writeTemplate(SheetFormat format, OutputStream out, Country country) throws IOException {
        boolean irish = country == Country.IRELAND;
        Site site = new Site(
                "Invented example",
                country,
                irish ? new Position(54.249, -6.968) : new Position(54.344, -7.631),
                irish ? 60.0 : 55.0);
        try (StationFileWriter writer = open(format, out, List.of())) {
            for (int sector = 1; sector <= 2; sector++) {
                Antenna antenna = new Antenna(20, 120.0 * sector, 4.0, new Beamwidths(65.0, 10.0), "", Polarisation.M);
                Carrier carrier =
                        new Carrier(806, 10, 59, Technology.LTE, Duplex.FDD, Carrier.DEFAULT_MODULATION, null);
                writer.cell(new Cell(site, Integer.toString(sector), antenna, List.of(carrier)));
            }
        }
    }

    public void cell(Cell cell) throws IOException {
        cell(cell, List.of());
    }

    /** Writes a row for each carrier, with the extra values on every one. */
    public void cell(Cell cell, List<? extends @Nullable Object> extraValues) throws IOException {
        for (Carrier carrier : cell.carriers()) {
            List<@Nullable Object> row = new ArrayList<>();
            COLUMNS.values().forEach(column -> row.add(column.apply(cell, carrier)));
            row.addAll(extraValues);
            sheet.row(row);
        }
    }

    @Override
    public void close() throws IOException {
        sheet.close();
    }
}
