package org.borderwave.arrangement;

import java.io.Serializable;
import java.util.List;
import org.borderwave.station.FrequencyRange;
import org.borderwave.territory.Country;

/** A licensee and what it holds on one day. */
public record Holder(long id, String name, Country country, Spectrum spectrum) implements Serializable {
    /** Where arrangements are allowed (MoU 4.1). */
    public static final FrequencyRange BAND = new FrequencyRange(791, 832);

    /** What this holder has in common with any of those across the border, within the band (MoU 4.3). */
    public Spectrum sharedWith(List<Holder> others) {
        return others.stream()
                .filter(other -> other.country != country)
                .map(other -> spectrum.within(other.spectrum))
                .reduce(Spectrum.NONE, Spectrum::plus)
                .within(Spectrum.of(BAND));
    }

    /** All that these parties may make an arrangement about. */
    public static Spectrum commonTo(List<Holder> parties) {
        return parties.stream().map(party -> party.sharedWith(parties)).reduce(Spectrum.NONE, Spectrum::plus);
    }
}
