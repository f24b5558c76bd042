package org.borderwave.stationfile;

import static org.borderwave.stationfile.StationField.BANDWIDTH;
import static org.borderwave.stationfile.StationField.DUPLEX;
import static org.borderwave.stationfile.StationField.EARFCN;
import static org.borderwave.stationfile.StationField.FREQUENCY;
import static org.borderwave.stationfile.StationField.MODULATION;
import static org.borderwave.stationfile.StationField.PCI;
import static org.borderwave.stationfile.StationField.TECHNOLOGY;

import java.util.Objects;
import org.borderwave.station.Carrier;
import org.borderwave.station.Duplex;
import org.borderwave.station.Technology;
import org.jspecify.annotations.Nullable;

/** The carrier of a row. A value that cannot be read is replaced by a harmless one, so the rest can be checked. */
final class CarrierReader {
    private final Columns columns;
    private final PowerReader power;

    CarrierReader(Columns columns) {
        this.columns = columns;
        power = new PowerReader(columns);
    }

    Carrier read(RowValues row) {
        Double centreMhz = centreMhz(row);
        row.require(BANDWIDTH);
        Double bandwidthMhz = row.quantity(BANDWIDTH, Dimension.FREQUENCY);
        Double eirpDbm = power.eirpDbm(row);
        // These two choose the limits, so a gap in a column that exists is never filled silently.
        if (columns.supplies(TECHNOLOGY)) {
            row.require(TECHNOLOGY);
        }
        if (columns.supplies(DUPLEX)) {
            row.require(DUPLEX);
        }
        return new Carrier(
                Objects.requireNonNullElse(centreMhz, 806.0),
                Objects.requireNonNullElse(bandwidthMhz, 0.2),
                Objects.requireNonNullElse(eirpDbm, 50.0),
                Objects.requireNonNullElse(row.parse(TECHNOLOGY, Spellings.TECHNOLOGY::parse), Technology.LTE),
                Objects.requireNonNullElse(row.parse(DUPLEX, Spellings.DUPLEX::parse), Duplex.FDD),
                Objects.requireNonNullElse(row.parse(MODULATION, text -> text), Carrier.DEFAULT_MODULATION),
                whole(row, PCI),
                row.quantity(StationField.SYNC_FREQUENCY, Dimension.FREQUENCY));
    }

    private @Nullable Double centreMhz(RowValues row) {
        if (!row.has(EARFCN)) {
            row.require(columns.supplies(FREQUENCY) ? FREQUENCY : EARFCN);
        }
        Double mhz = row.quantity(FREQUENCY, Dimension.FREQUENCY);
        if (mhz != null
                && Dimension.FREQUENCY.unitIn(row.headingWords(FREQUENCY)).isEmpty()
                && Figures.unit(row.text(FREQUENCY)).isEmpty()
                && mhz == Math.rint(mhz)) {
            // No channel number of the band could be a frequency in it.
            mhz = Objects.requireNonNullElse(channelMhz(mhz.intValue()), mhz);
        }
        Integer channel = whole(row, EARFCN);
        if (channel == null) {
            return mhz;
        }
        Double ofChannel = channelMhz(channel);
        if (ofChannel == null) {
            row.fault(EARFCN, "This is no channel of band 20, whose downlink EARFCNs run from 6150 to 6449.");
        } else if (mhz != null && Math.abs(mhz - ofChannel) > 0.051) {
            row.fault(EARFCN, "This channel is at " + ofChannel + " MHz, but the row's frequency is " + mhz + " MHz.");
        }
        return mhz != null ? mhz : ofChannel;
    }

    // Band 20 in 3GPP TS 36.104, downlink then uplink; band n20 in TS 38.104.
    private static @Nullable Double channelMhz(int channel) {
        if (channel >= 6150 && channel <= 6449) {
            return (7910 + channel - 6150) / 10.0;
        }
        if (channel >= 24150 && channel <= 24449) {
            return (8320 + channel - 24150) / 10.0;
        }
        return channel >= 158_200 && channel <= 172_400 ? Double.valueOf(channel / 200.0) : null;
    }

    private static @Nullable Integer whole(RowValues row, StationField field) {
        Double value = row.quantity(field, Dimension.COUNT);
        if (value != null && value != Math.rint(value)) {
            row.fault(field, "This must be a whole number.");
            return null;
        }
        return value == null ? null : Integer.valueOf(value.intValue());
    }
}
