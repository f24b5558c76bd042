package org.borderwave.pci;

import java.io.Serializable;
import java.math.BigDecimal;
import org.borderwave.station.Carrier;
import org.borderwave.station.Technology;

/**
 * What carriers must have in common for their PCIs to matter to each other.
 *
 * @param centreMhz for NR, that of the synchronisation signal when it is known; rounded to 1 Hz
 */
public record PciChannel(Technology technology, double centreMhz) implements Serializable {
    public PciChannel {
        if (!(centreMhz > 0 && Double.isFinite(centreMhz))) {
            throw new IllegalArgumentException("A centre frequency must be above 0 MHz, not " + centreMhz + ".");
        }
        centreMhz = hertz(centreMhz) / 1e6;
    }

    public static PciChannel of(Carrier carrier) {
        Double syncMhz = carrier.syncMhz();
        return new PciChannel(carrier.technology(), syncMhz == null ? carrier.centreMhz() : syncMhz);
    }

    static long hertz(double mhz) {
        return Math.round(mhz * 1e6);
    }

    /** Such as "LTE 806 MHz". */
    @Override
    public String toString() {
        return technology + " " + plain(centreMhz) + " MHz";
    }

    static String plain(double figure) {
        return BigDecimal.valueOf(figure).stripTrailingZeros().toPlainString();
    }
}
