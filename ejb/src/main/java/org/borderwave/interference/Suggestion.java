package org.borderwave.interference;

import java.io.Serializable;
import java.util.List;
import org.borderwave.licence.LicenseeView;
import org.borderwave.station.FrequencyRange;

/**
 * A licensee across the border to which a report could go.
 *
 * @param held the part of the reported spectrum that it holds; with any, it is suggested
 */
public record Suggestion(LicenseeView licensee, List<FrequencyRange> held) implements Serializable {
    public boolean suggested() {
        return !held.isEmpty();
    }
}
