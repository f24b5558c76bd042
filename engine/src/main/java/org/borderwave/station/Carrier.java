package org.borderwave.station;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * One transmitter of a cell.
 *
 * @param eirpDbm over all antenna ports; for TDD, during the active part of the signal (MoU 3.6)
 * @param modulation as listed under MoU paragraph 6
 */
public record Carrier(
        double centreMhz,
        double bandwidthMhz,
        double eirpDbm,
        Technology technology,
        Duplex duplex,
        String modulation,
        @Nullable Integer pci)
        implements Serializable {
    public static final String DEFAULT_MODULATION = "OFDM";

    public FrequencyRange range() {
        return new FrequencyRange(centreMhz - bandwidthMhz / 2, centreMhz + bandwidthMhz / 2);
    }

    public Carrier withEirpDbm(double changed) {
        return new Carrier(centreMhz, bandwidthMhz, changed, technology, duplex, modulation, pci);
    }
}
