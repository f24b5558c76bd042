package org.borderwave.antenna;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BeamwidthOfPlaneTest {
    @ParameterizedTest
    @CsvSource({"033EA05, 66", "045EB10, 90", "060EC02, 120", "000ND00, 360"})
    void isTwiceTheHalfWidthThatTheCodeStates(String code, int expectedDeg) {
        assertThat(new HcmCodes(code, "000ND00").horizontalPlane().beamwidthDeg())
                .isEqualTo(expectedDeg);
    }
}
