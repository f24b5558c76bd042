package org.borderwave.interference;

import java.io.Serializable;
import java.time.Instant;
import org.borderwave.pci.PciRules;
import org.borderwave.problem.Faults;
import org.borderwave.station.Technology;
import org.borderwave.text.Formats;
import org.jspecify.annotations.Nullable;

/**
 * One reading of the interference.
 *
 * @param bearingDeg towards the source, east of true north
 * @param pci of the interfering cell, if it was decoded
 */
public record Measurement(
        Instant at,
        Quantity quantity,
        double value,
        @Nullable Double bearingDeg,
        @Nullable Integer pci,
        String note) implements Serializable {
    /** What a reading measures, and the range in which it is believable. */
    public enum Quantity {
        FIELD("Field strength", "dBµV/m", -20, 160),
        POWER("Received power", "dBm", -160, 20),
        RSRP("RSRP", "dBm", -160, -20),
        SINR("SINR", "dB", -40, 60),
        NOISE_RISE("Noise rise", "dB", 0, 100);

        private final String label;
        private final String unit;
        private final int least;
        private final int most;

        Quantity(String label, String unit, int least, int most) {
            this.label = label;
            this.unit = unit;
            this.least = least;
            this.most = most;
        }

        public String label() {
            return label;
        }

        public String unit() {
            return unit;
        }
    }

    /** Faults go under the prefix followed by "value", "bearing", "pci" or "note". */
    public void check(String prefix, Faults faults) {
        if (!(value >= quantity.least && value <= quantity.most)) {
            String range = Formats.fixed(quantity.least, 0) + " to " + Formats.fixed(quantity.most, 0);
            faults.add(prefix + "value", "Enter from " + range + " " + quantity.unit + ".");
        }
        if (bearingDeg != null && !(bearingDeg >= 0 && bearingDeg <= 360)) {
            faults.add(prefix + "bearing", "Enter from 0 to 360°.");
        }
        if (pci != null && (pci < 0 || pci >= PciRules.pciCount(Technology.NR))) {
            faults.add(prefix + "pci", "A PCI runs from 0 to 1007.");
        }
        faults.optionalText(prefix + "note", note, 200);
    }

    /** Such as "Field strength 62.5 dBµV/m". */
    public String reading() {
        return quantity.label + " " + Formats.plain(value).replace('-', '−') + " " + quantity.unit;
    }
}
