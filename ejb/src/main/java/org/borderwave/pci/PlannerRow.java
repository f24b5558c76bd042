package org.borderwave.pci;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Collectors;
import org.borderwave.station.Carrier;

/**
 * A station that can be planned.
 *
 * @param findings the kinds that are open at it, gravest first
 */
public record PlannerRow(long id, String name, List<Sector> sectors, List<PciFinding.Kind> findings)
        implements Serializable {
    /** One of its cells. */
    public record Sector(long cellId, String name, List<Carrier> carriers, boolean pinned) implements Serializable {
        /** Such as "42 on LTE 806 MHz". */
        public String pcis() {
            return carriers.stream()
                    .map(carrier -> (carrier.pci() == null ? "no PCI" : "PCI " + carrier.pci()) + " on "
                            + PciChannel.of(carrier))
                    .collect(Collectors.joining(", "));
        }
    }
}
