package org.borderwave.rules;

import java.util.List;
import org.borderwave.station.Carrier;
import org.borderwave.station.FrequencyRange;

/** The preferred channelling of MoU paragraph 1.5: six blocks of 5 MHz in each direction. */
public final class ChannelPlan {
    private static final FrequencyRange BAND = new FrequencyRange(790, 862);
    private static final List<FrequencyRange> HALVES =
            List.of(new FrequencyRange(791, 821), new FrequencyRange(832, 862));
    private static final double BLOCK_MHZ = 5;

    private ChannelPlan() {}

    /** Whether a carrier in the band fails to fill whole blocks. */
    public static boolean departsFrom(Carrier carrier) {
        FrequencyRange range = carrier.range();
        return BAND.contains(range)
                && HALVES.stream()
                        .noneMatch(half -> half.contains(range)
                                && (range.lowMhz() - half.lowMhz()) % BLOCK_MHZ == 0
                                && range.widthMhz() % BLOCK_MHZ == 0);
    }
}
