package org.borderwave.hcm;

import java.io.Serializable;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.borderwave.station.FrequencyRange;

/**
 * The fixed transmitters of a file, in file order.
 *
 * @param errors of records that lack what a transmitter needs
 * @param notes sentences on what was assumed or left out
 */
public record HcmTransmitters(List<HcmTransmitter> list, List<HcmFault> errors, List<String> notes)
        implements Serializable {
    public HcmTransmitters {
        list = List.copyOf(list);
        errors = List.copyOf(errors);
        notes = List.copyOf(notes);
    }

    public static HcmTransmitters of(HcmFile file) {
        return new RecordDecoder().decode(file, record -> true);
    }

    /** Leaves out the records that {@link #outsideBand} speaks of. */
    public static HcmTransmitters within(HcmFile file, FrequencyRange band) {
        return new RecordDecoder().decode(file, record -> !isOutside(record, band));
    }

    /** A sentence on the records that are for another band. That is no fault of the file. */
    public static Optional<String> outsideBand(HcmFile file, FrequencyRange band) {
        DoubleSummaryStatistics outside = file.records().stream()
                .filter(record -> isOutside(record, band))
                .mapToDouble(record -> frequencyMhz(record).orElseThrow())
                .summaryStatistics();
        if (outside.getCount() == 0) {
            return Optional.empty();
        }
        String low = Picture.plain(outside.getMin());
        String high = Picture.plain(outside.getMax());
        String which = outside.getCount() == file.records().size()
                ? "its stations are"
                : outside.getCount() + " of its " + file.records().size() + " records "
                        + (outside.getCount() == 1 ? "is" : "are");
        return Optional.of("The file is readable Annex 2A, but " + which + " outside " + band
                + ", the band of the MoU: at " + (low.equals(high) ? low : low + " to " + high) + " MHz.");
    }

    private static boolean isOutside(HcmRecord record, FrequencyRange band) {
        return frequencyMhz(record)
                .filter(mhz -> mhz < band.lowMhz() || mhz > band.highMhz())
                .isPresent();
    }

    private static Optional<Double> frequencyMhz(HcmRecord record) {
        return Optional.ofNullable(record.transmitMhz()).or(() -> Optional.ofNullable(record.receiveMhz()));
    }
}
