package org.borderwave.stationfile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.borderwave.station.Cell;

/** Short ways to read a station file in a test. */
final class Readings {
    private Readings() {}

    static StationFile open(String text) throws IOException {
        return StationFile.open(text.getBytes(UTF_8));
    }

    static StationReading read(String text) throws IOException {
        StationFile file = open(text);
        return file.read(file.proposedMapping(), ReadingContext.plain());
    }

    static List<Cell> cells(byte[] bytes) throws IOException {
        StationFile file = StationFile.open(bytes);
        return cells(file.read(file.proposedMapping(), ReadingContext.plain()));
    }

    static List<Cell> cells(StationReading reading) {
        assertThat(reading.questions()).isEmpty();
        assertThat(reading.faults()).isEmpty();
        return reading.cells().stream().map(CellRows::cell).toList();
    }

    /** A file of one row, with sound defaults for every required field that it lacks. */
    static StationReading row(String headings, String values, ReadingContext context) throws IOException {
        StationFile file = open("name;height_m;" + headings + "\nA;20;" + values + "\n");
        Mapping mapping = file.proposedMapping()
                .withDefault(StationField.BANDWIDTH, "1.4")
                .withDefault(StationField.POWER, "50 dBm eirp");
        if (!mapping.supplies(StationField.EARFCN)) {
            mapping = mapping.withDefault(StationField.FREQUENCY, "806");
        }
        if (!headings.matches("(?i).*(lat|east|ngr).*")) {
            mapping = mapping.withDefault(StationField.COORDINATES, "53.423, -7.94");
        }
        return file.read(mapping, context);
    }

    static StationReading row(String headings, String values) throws IOException {
        return row(headings, values, ReadingContext.plain());
    }

    static Cell cell(String headings, String values) throws IOException {
        return cells(row(headings, values)).get(0);
    }
}
