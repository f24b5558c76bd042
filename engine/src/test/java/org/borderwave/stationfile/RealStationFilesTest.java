package org.borderwave.stationfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.borderwave.territory.Country;
import org.junit.jupiter.api.Test;

/** Other people's lists, which are not part of the project. */
class RealStationFilesTest {
    private static StationFile open(String name) throws IOException {
        Path file = Path.of(System.getProperty("borderwave.shared", "absent"), "stations", name);
        assumeTrue(Files.exists(file));
        return StationFile.open(Files.readAllBytes(file));
    }

    private static Mapping completed(StationFile file) {
        return file.proposedMapping()
                .withDefault(StationField.NAME, "Site {row}")
                .withDefault(StationField.FREQUENCY, "806")
                .withDefault(StationField.BANDWIDTH, "10");
    }

    @Test
    void readsComRegsSchedule() throws IOException {
        StationFile file = open("comreg-eir-800-border-excerpt.csv");
        StationReading reading = file.read(completed(file).withColumn(5, StationField.HEIGHT), ReadingContext.plain());
        assertThat(Readings.cells(reading))
                .hasSize(24)
                .allMatch(cell -> cell.carriers().get(0).eirpDbm() == 59);
    }

    @Test
    void findsOfcomsThreeFormsOfPositionInAgreement() throws IOException {
        StationFile file = open("TxAntennaDAB.csv");
        assertThat(file.proposedMapping().columns().values())
                .contains(StationField.GRID_REFERENCE, StationField.COORDINATES, StationField.LATITUDE);
        StationReading reading = file.read(
                completed(file).withDefault(StationField.POWER_UNIT, "kW"),
                ReadingContext.plain().withCountry(Country.UNITED_KINGDOM));
        assertThat(reading.faults()).noneMatch(fault -> fault.cause().contains("disagree"));
        assertThat(reading.cells().size()).isGreaterThan(file.rowCount() * 95 / 100);
    }

    @Test
    void readsAListWithoutHeadings() throws IOException {
        StationFile file = open("opencellid-272.csv");
        Mapping mapping = completed(file)
                .withColumn(6, StationField.LONGITUDE)
                .withColumn(7, StationField.LATITUDE)
                .withDefault(StationField.HEIGHT, "20")
                .withDefault(StationField.POWER, "59 dBm eirp");
        StationReading reading = file.read(mapping, ReadingContext.plain().withCountry(Country.IRELAND));
        assertThat(reading.cells().size() + reading.faults().size()).isEqualTo(7861);
        assertThat(reading.faults())
                .hasSizeLessThan(200)
                .allMatch(fault -> fault.column().equals("Column H and Column G"));
    }
}
