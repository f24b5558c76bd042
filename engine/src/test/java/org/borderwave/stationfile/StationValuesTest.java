package org.borderwave.stationfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.borderwave.stationfile.Readings.cell;
import static org.borderwave.stationfile.Readings.cells;
import static org.borderwave.stationfile.Readings.row;

import java.io.IOException;
import java.util.Collections;
import java.util.Optional;
import org.borderwave.antenna.MeasuredPattern;
import org.borderwave.stationfile.MappingQuestion.Choice;
import org.borderwave.territory.Country;
import org.borderwave.territory.Position;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StationValuesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Lat;Long                         | 54°38'16"N;5°39'34"W
            Longitude/Latitude               | 005W39 34 54N38 16
            Lat Long                         | 54.6378, -5.6594
            Lat Long                         | 54,6378 -5,6594
            NGR                              | J 51168 79140
            East;North;Grid                  | 351168;379140;Irish Grid
            Easting (Irish Grid);Northing    | 351 168;379 140
            Lat;Long;East;North              | 54.6378;-5.6594;351168;379140
            """)
    void readsEveryFormOfPosition(String headings, String values) throws IOException {
        Position position = cell(headings, values).site().position();
        assertThat(position.latitudeDeg()).isCloseTo(54.6378, within(1e-4));
        assertThat(position.longitudeDeg()).isCloseTo(-5.6594, within(1e-4));
    }

    @Test
    void choosesTheGridByTheCountryAndAsksWhenTwoFit() throws IOException {
        ReadingContext irish = ReadingContext.plain().withCountry(Country.IRELAND);
        Position dublin = cells(row("East;North", "322364.659;226034.372", irish))
                .get(0)
                .site()
                .position();
        assertThat(dublin.latitudeDeg()).isCloseTo(53.270782, within(2e-6));
        Position origin =
                cells(row("East;North", "600000;750000", irish)).get(0).site().position();
        assertThat(origin.latitudeDeg()).isCloseTo(53.5, within(1e-7));

        var questions = row("East;North", "351168;379140", irish.withCountry(Country.UNITED_KINGDOM))
                .questions();
        assertThat(questions).extracting(MappingQuestion::field).containsExactly(StationField.GRID);
        assertThat(questions.get(0).choices()).extracting(Choice::value).containsExactly("irish", "british");
        assertThat(row("East;North", "351168;379140", irish).faults().get(0).cause())
                .contains("Neither", "in Ireland");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            EIRP dBm           | 60              | 60
            eirpDbW            | 30              | 60
            E.I.R.P. (W)       | 1000            | 60
            Max ERP [kW]       | 1               | 62.15
            ERP (W);Tilt       | 1.000;2,5       | 62.15
            ERP (W);Tilt       | 1.000;2.5       | 32.15
            ERP (W)            | 1.000,00        | 62.15
            ERP (kW)           | 0.100,000       | 52.15
            EIRP dBm           | 30 dBW          | 60
            Power              | 30 dBW e.r.p.   | 62.15
            Power;Power unit   | 1000;W EIRP     | 60
            """)
    void readsPowerInAnyUnit(String headings, String values, double eirpDbm) throws IOException {
        assertThat(cell(headings, values).carriers().get(0).eirpDbm()).isCloseTo(eirpDbm, within(1e-9));
    }

    @Test
    void asksForWhatAPowerLeavesUnsaid() throws IOException {
        assertThat(row("EIRP", "40").questions().get(0).choices())
                .extracting(Choice::value)
                .containsExactly("dBm-eirp", "dBW-eirp", "W-eirp", "kW-eirp");
        assertThat(row("Power (dBm)", "46").questions().get(0).choices())
                .extracting(Choice::value)
                .containsExactly("dBm-eirp", "dBm-erp");
        assertThat(row("EIRP W", "1.500,000").questions().get(0).field()).isEqualTo(StationField.DECIMAL_MARK);
        assertThat(row("EIRP W", "1.500").questions().get(0).field()).isEqualTo(StationField.DECIMAL_MARK);
    }

    @ParameterizedTest
    @CsvSource({"EARFCN, 6300", "Frequency, 6300", "Frequency (kHz), 806000", "Freq., 0.806 GHz", "NR-ARFCN, 161200"})
    void readsFrequencyOrChannel(String heading, String value) throws IOException {
        assertThat(cell(heading, value).carriers().get(0).centreMhz()).isEqualTo(806);
    }

    @Test
    void addsTheTiltsUnlessThePatternHoldsTheElectricalOne() throws IOException {
        assertThat(cell("Mechanical Downtilt (°);E-Tilt", "2;4°").antenna().tiltDeg())
                .isEqualTo(6);
        var flat = new MeasuredPattern("P", Collections.nCopies(360, 0.0), Collections.nCopies(360, 0.0));
        var library = ReadingContext.plain().withPatterns(name -> Optional.of(flat));
        assertThat(cells(row("M-Tilt;E-Tilt;Pattern;Az", "2;4;P;0", library))
                        .get(0)
                        .antenna()
                        .tiltDeg())
                .isEqualTo(2);
    }

    @Test
    void convertsFeet() throws IOException {
        assertThat(cell("Ground height (ft)", "100").site().groundM()).isEqualTo(30.48);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Lat;Long;East;North | 54.6378;-5.6594;352168;379140 | East       | disagree
            Lat;Long            | 53.423;                       | Long       | needed
            Lat;Long            | 53.423;7.94                   | Country    | sign
            Frequency;EARFCN    | 806;6200                      | EARFCN     | 796.0 MHz
            EARFCN              | 1850                          | EARFCN     | band 20
            EIRP W              | 0                             | EIRP W     | above 0
            EIRP dBm            | 46 dB                         | EIRP dBm   | unit
            Tilt                | 2d                            | Tilt       | unit
            Tilt                | NaN                           | Tilt       | not a number
            Tilt                | #REF!                         | Tilt       | formula
            Tilt;E-Tilt         | 2;4                           | Tilt       | mechanical tilt or the total
            PCI                 | 1.5                           | PCI        | whole
            Duplex;PCI          | ;1                            | Duplex     | needed
            Pattern             | P                             | Pattern    | library
            PCI                 | 1;2                           | Column D   | more values
            """)
    void namesTheColumnAndTheCause(String headings, String values, String column, String cause) throws IOException {
        StationReading reading = row(headings, values);
        assertThat(reading.cells()).isEmpty();
        assertThat(reading.faults()).singleElement().satisfies(fault -> {
            assertThat(fault.row()).isEqualTo(2);
            assertThat(fault.column()).isEqualTo(column);
            assertThat(fault.cause()).contains(cause);
        });
    }
}
