package org.borderwave.licence;

import static org.assertj.core.api.Assertions.assertThat;

import org.borderwave.problem.Faults;
import org.borderwave.station.FrequencyRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LicenceTextTest {
    private final Faults faults = new Faults();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "791-796.5,832-837.5",
                " 791–796.5 MHz, 832–837.5 MHz; ",
                "791\u00a0MHz to 796.50\u00a0MHz and 832 − 837.5",
                "791-796.5 / 832-837.5"
            })
    void blocksAreReadAsPeopleWriteThem(String text) {
        assertThat(LicenceText.blocks(faults, "blocks", text))
                .containsExactly(new FrequencyRange(791, 796.5), new FrequencyRange(832, 837.5));
        assertThat(faults.byField()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "791", "791-796,5", "791-801 832-842", "791-801 kHz", "NaN-801"})
    void whatIsNotABlockIsAFault(String text) {
        LicenceText.blocks(faults, "blocks", text);

        assertThat(faults.byField()).containsKey("blocks");
    }
}
