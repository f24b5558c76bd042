package org.borderwave.hcm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import org.borderwave.station.Carrier;
import org.borderwave.station.Duplex;
import org.borderwave.station.Technology;
import org.junit.jupiter.api.Test;

class RemarksTest {
    @Test
    void theSynchronisationFrequencyIsEchoedAndReadBack() {
        var carrier = new Carrier(798.5, 5, 59, Technology.NR, Duplex.FDD, "QPSK", 700, 798.25);

        String text = Remarks.echo(Samples.CELL, carrier, note -> fail(note));

        assertThat(text).isEqualTo("NR FDD PCI 700, S=A, F=798.25, M=QPSK, A=K800");
        assertThat(Remarks.parse(text))
                .isEqualTo(new Remarks(Technology.NR, Duplex.FDD, 700, 798.25, "A", "QPSK", "K800", ""));
    }
}
