package org.borderwave.stationfile;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.borderwave.antenna.HcmCodes;
import org.borderwave.hcm.HcmFault;
import org.borderwave.hcm.HcmFile;
import org.borderwave.hcm.HcmReader;
import org.borderwave.hcm.HcmReading;
import org.borderwave.hcm.HcmTransmitter;
import org.borderwave.hcm.HcmTransmitters;
import org.borderwave.rules.RuleSet;
import org.borderwave.sheet.BadFileException;
import org.borderwave.sheet.SheetFile;
import org.borderwave.sheet.SheetWriter;
import org.borderwave.station.FrequencyRange;
import org.jspecify.annotations.Nullable;

/** An Annex 2A file seen as a station file, so that it is previewed, checked and imported like any other. */
public final class Annex2aTable implements SheetFile {
    private static final int WARNINGS_TOLD = 20;
    private static final Map<StationField, Function<HcmTransmitter, @Nullable Object>> COLUMNS =
            new EnumMap<>(StationField.class);

    static {
        COLUMNS.put(StationField.NAME, HcmTransmitter::name);
        COLUMNS.put(StationField.SECTOR, HcmTransmitter::sector);
        COLUMNS.put(StationField.COUNTRY, HcmTransmitter::country);
        COLUMNS.put(StationField.LATITUDE, it -> it.position().latitudeDeg());
        COLUMNS.put(StationField.LONGITUDE, it -> it.position().longitudeDeg());
        COLUMNS.put(StationField.GROUND, HcmTransmitter::groundM);
        COLUMNS.put(StationField.HEIGHT, it -> it.antenna().heightM());
        COLUMNS.put(StationField.FREQUENCY, it -> it.carrier().centreMhz());
        COLUMNS.put(StationField.BANDWIDTH, it -> it.carrier().bandwidthMhz());
        COLUMNS.put(StationField.POWER, it -> it.carrier().eirpDbm());
        COLUMNS.put(StationField.AZIMUTH, it -> it.antenna().azimuthDeg());
        COLUMNS.put(StationField.TILT, it -> it.antenna().tiltDeg());
        COLUMNS.put(StationField.TECHNOLOGY, it -> it.carrier().technology().name());
        COLUMNS.put(StationField.DUPLEX, it -> it.carrier().duplex().name());
        COLUMNS.put(StationField.PCI, it -> it.carrier().pci());
        COLUMNS.put(StationField.SYNC_FREQUENCY, it -> it.carrier().syncMhz());
        COLUMNS.put(StationField.ANTENNA_REFERENCE, it -> it.antenna().reference());
        COLUMNS.put(StationField.POLARISATION, it -> it.antenna().polarisation().name());
        COLUMNS.put(StationField.MODULATION, it -> it.carrier().modulation());
        COLUMNS.put(StationField.HCM_HORIZONTAL, it -> ((HcmCodes) it.antenna().pattern()).horizontal());
        COLUMNS.put(StationField.HCM_VERTICAL, it -> ((HcmCodes) it.antenna().pattern()).vertical());
    }

    private final SheetFile table;
    private final List<String> notes;

    private Annex2aTable(SheetFile table, List<String> notes) {
        this.table = table;
        this.notes = List.copyOf(notes);
    }

    /** Writes transmitters of any country and band as CSV under Borderwave's headings. */
    public static void writeCsv(List<HcmTransmitter> transmitters, Writer out) throws IOException {
        write(transmitters, out, false);
    }

    static SheetFile open(byte[] bytes) throws BadFileException {
        HcmReading reading = HcmReader.read(bytes);
        HcmFile file = reading.orThrow();
        FrequencyRange band = RuleSet.mou2012().band();
        HcmTransmitters transmitters = HcmTransmitters.within(file, band);
        if (!transmitters.errors().isEmpty()) {
            throw HcmReading.refusal(transmitters.errors());
        }
        Optional<String> outside = HcmTransmitters.outsideBand(file, band);
        if (transmitters.list().isEmpty()) {
            throw new BadFileException(
                    outside.orElse("The file is readable Annex 2A, but lists no fixed station that transmits."));
        }
        List<String> notes = new ArrayList<>();
        notes.add("The file is read as Annex 2A. Its header counts as row 1, so record 1 is row 2.");
        outside.ifPresent(sentence -> notes.add(sentence + " Only those in the band were read."));
        notes.addAll(transmitters.notes());
        reading.warnings().stream().limit(WARNINGS_TOLD).map(HcmFault::sentence).forEach(notes::add);
        if (reading.warnings().size() > WARNINGS_TOLD) {
            notes.add("The file has more irregularities after these.");
        }
        var csv = new StringWriter();
        try {
            write(transmitters.list(), csv, true);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Annex2aTable(SheetFile.open(csv.toString().getBytes(StandardCharsets.UTF_8)), notes);
    }

    private static void write(List<HcmTransmitter> transmitters, Writer out, boolean keepRowNumbers)
            throws IOException {
        List<String> headings =
                COLUMNS.keySet().stream().map(StationField::heading).toList();
        try (SheetWriter sheet = SheetWriter.plainCsv(out, headings)) {
            int written = 0;
            for (HcmTransmitter transmitter : transmitters) {
                while (keepRowNumbers && ++written < transmitter.record()) {
                    sheet.row(Collections.nCopies(headings.size(), ""));
                }
                List<@Nullable Object> row = new ArrayList<>();
                COLUMNS.values().forEach(column -> row.add(column.apply(transmitter)));
                sheet.row(row);
            }
        }
    }

    @Override
    public List<String> sheetNames() {
        return table.sheetNames();
    }

    @Override
    public void scan(int sheet, Visitor visitor) throws BadFileException {
        table.scan(sheet, visitor);
    }

    @Override
    public List<String> notes() {
        return notes;
    }
}
