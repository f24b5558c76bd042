package org.borderwave.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.borderwave.problem.Faults;
import org.borderwave.text.Formats;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypedTest {
    private final Typed typed = new Typed(new Faults());

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"806.5|806.5", "806,5|806.5", "' −3 '|-3", "+2|2", ".5|0.5", "0,125|0.125"})
    void readsTheUsualSpellings(String text, double expected) {
        assertThat(typed.number("f", text, "blank")).isEqualTo(expected);
        assertThat(typed.faults().byField()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "1,000", "30 m", "NaN", "1e3", "5d", "1.2.3", "-"})
    void refusesWhatIsAmbiguousOrNoNumber(String text) {
        assertThat(typed.number("f", text, "blank")).isNaN();
        assertThat(typed.faults().byField()).containsOnlyKeys("f");
    }

    @Test
    void aNumberPutInAFormReadsBackExactly() {
        // Otherwise opening and saving a station would void its coordination.
        var random = new Random(1546);
        for (int i = 0; i < 5000; i++) {
            double value = (random.nextDouble() - 0.5) * Math.pow(10, random.nextInt(8) - 3);
            assertThat(typed.number("f", Formats.plain(value), "blank")).isEqualTo(value);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "2027-02-30", "01/02/2027", "+999999-01-01"})
    void whatIsNotADateIsAFault(String text) {
        var dates = new Typed(new Faults());

        dates.day("day", text);

        assertThat(dates.faults().byField()).containsKey("day");
    }
}
