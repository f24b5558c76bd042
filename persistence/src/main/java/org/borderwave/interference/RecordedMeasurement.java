package org.borderwave.interference;

import java.io.Serializable;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A measurement and the organisation that supplied it. */
public record RecordedMeasurement(String organisation, Measurement measurement) implements Serializable {
    /** The stored form, which keeps the time as ISO 8601 text. */
    record Stored(
            String organisation,
            String at,
            Measurement.Quantity quantity,
            double value,
            @Nullable Double bearingDeg,
            @Nullable Integer pci,
            String note) {
        RecordedMeasurement read() {
            return new RecordedMeasurement(
                    organisation, new Measurement(Instant.parse(at), quantity, value, bearingDeg, pci, note));
        }
    }

    Stored stored() {
        Measurement m = measurement;
        return new Stored(
                organisation,
                m.at().toString(),
                m.quantity(),
                m.value(),
                m.bearingDeg(),
                m.pci(),
                m.note().strip());
    }
}
