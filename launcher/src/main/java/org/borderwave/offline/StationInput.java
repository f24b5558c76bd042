package org.borderwave.offline;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.borderwave.sheet.BadFileException;
import org.borderwave.station.Cell;
import org.borderwave.stationfile.CellRows;
import org.borderwave.stationfile.Mapping;
import org.borderwave.stationfile.MappingQuestion;
import org.borderwave.stationfile.ReadingContext;
import org.borderwave.stationfile.RowFault;
import org.borderwave.stationfile.StationField;
import org.borderwave.stationfile.StationFile;
import org.borderwave.stationfile.StationReading;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A station file named on the command line, with the options for reading it. */
final class StationInput {
    @Parameters(paramLabel = "FILE", description = "CSV, XLSX or HCM Annex 2A; - for standard input.")
    private Path path;

    @Option(names = "--sheet", paramLabel = "NAME", description = "The workbook's sheet; by default the likeliest.")
    private @Nullable String sheet;

    @Option(names = "--antennas", paramLabel = "DIR", description = "The MSI files that the pattern column names.")
    private @Nullable Path antennas;

    @Mixin
    private MappingOptions options;

    /** All the cells, or else every question and fault is told and BadFileException is thrown. */
    List<Cell> cells(Consumer<String> tell) throws IOException {
        return cells(bytes(), tell);
    }

    /** One byte more than the limit at most, so that the reader can refuse a larger file. */
    byte[] bytes() throws IOException {
        try (InputStream in = OfflineCommand.input(path)) {
            return in.readNBytes(StationFile.MOST_BYTES + 1);
        }
    }

    List<Cell> cells(byte[] bytes, Consumer<String> tell) throws IOException {
        StationFile file = StationFile.open(bytes);
        file = sheet == null ? file : file.withSheet(sheet);
        Mapping mapping = options.mappingFor(file);
        ReadingContext context = ReadingContext.plain();
        StationReading reading;
        try {
            reading = file.read(
                    mapping, antennas == null ? context : context.withPatterns(new AntennaFolder(antennas)::find));
        } catch (UncheckedIOException e) {
            throw new BadFileException(String.valueOf(e.getMessage()).replaceFirst("^[\\w.]+Exception: ", ""), e);
        }
        reading.notes().forEach(note -> tell.accept("Note: " + note));
        if (!reading.questions().isEmpty()) {
            reading.questions()
                    .forEach(question -> tell.accept(question.text() + " " + MappingOptions.remedy(question)));
            boolean missing = reading.questions().stream().anyMatch(it -> it.kind() == MappingQuestion.Kind.MISSING);
            throw new BadFileException(
                    missing
                            ? "The file's columns are: " + String.join(", ", file.headings()) + "."
                            : "Nothing was done.");
        }
        if (!reading.faults().isEmpty()) {
            tellFaults(reading.faults(), tell);
            if (antennas == null && mapping.supplies(StationField.PATTERN) && namesAPattern(reading.faults())) {
                tell.accept("Give the folder of the named patterns with --antennas DIR.");
            }
            long rows = reading.faults().stream().map(RowFault::row).distinct().count();
            throw new BadFileException("Faulty rows: " + rows + " of " + file.rowCount() + ". Nothing was done.");
        }
        return reading.cells().stream().map(CellRows::cell).toList();
    }

    private static boolean namesAPattern(List<RowFault> faults) {
        return faults.stream().anyMatch(fault -> fault.cause().contains("antenna library"));
    }

    // A bad option is the same fault on every row, and is told once.
    private static void tellFaults(List<RowFault> faults, Consumer<String> tell) {
        Set<String> told = new HashSet<>();
        for (RowFault fault : faults) {
            if (!fault.column().endsWith("(default)") || told.add(fault.column() + fault.cause())) {
                tell.accept(fault.sentence());
            }
        }
    }
}
