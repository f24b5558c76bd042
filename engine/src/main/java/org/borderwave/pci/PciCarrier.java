package org.borderwave.pci;

import java.util.List;
import java.util.stream.IntStream;
import org.borderwave.station.Carrier;
import org.borderwave.station.Cell;
import org.borderwave.station.Technology;
import org.borderwave.territory.Country;
import org.borderwave.territory.Position;
import org.jspecify.annotations.Nullable;

/**
 * A registered carrier. One that is neither LTE nor NR counts only for its centre frequency.
 *
 * @param borderFieldDbuvM its cell's field at the neighbour's coast or border; negative infinity until assessed
 */
public record PciCarrier(
        CarrierId id,
        long stationId,
        long licenseeId,
        Country country,
        Position position,
        PciChannel channel,
        @Nullable Integer pci,
        double borderFieldDbuvM) {
    public PciCarrier {
        String place = "Cell " + id.cellId() + ", carrier " + (id.index() + 1);
        int count = PciRules.pciCount(channel.technology());
        if (pci != null && channel.technology() != Technology.OTHER && (pci < 0 || pci >= count)) {
            throw new IllegalArgumentException(place + ": an " + channel.technology() + " PCI runs from 0 to "
                    + (count - 1) + ", not " + pci + ".");
        }
        if (!(Math.abs(position.latitudeDeg()) <= 80 && Math.abs(position.longitudeDeg()) <= 180)) {
            throw new IllegalArgumentException(place + ": the position must lie within 80° of the equator.");
        }
        if (Double.isNaN(borderFieldDbuvM)) {
            throw new IllegalArgumentException(place + ": the field at the border is not a number.");
        }
    }

    /** Every carrier of a cell, each on its own channel. */
    public static List<PciCarrier> of(
            long cellId, long stationId, long licenseeId, Cell cell, double borderFieldDbuvM) {
        return IntStream.range(0, cell.carriers().size())
                .mapToObj(index -> {
                    Carrier carrier = cell.carriers().get(index);
                    return new PciCarrier(
                            new CarrierId(cellId, index),
                            stationId,
                            licenseeId,
                            cell.site().country(),
                            cell.site().position(),
                            PciChannel.of(carrier),
                            carrier.pci(),
                            borderFieldDbuvM);
                })
                .toList();
    }

    public PciCarrier withPci(@Nullable Integer changed) {
        return new PciCarrier(id, stationId, licenseeId, country, position, channel, changed, borderFieldDbuvM);
    }

    /** For an NR carrier whose synchronisation signal is off its centre. */
    public PciCarrier withCentreMhz(double changed) {
        var moved = new PciChannel(channel.technology(), changed);
        return new PciCarrier(id, stationId, licenseeId, country, position, moved, pci, borderFieldDbuvM);
    }
}
