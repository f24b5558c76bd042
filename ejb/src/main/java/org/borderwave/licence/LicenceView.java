package org.borderwave.licence;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.List;
import org.borderwave.station.FrequencyRange;
import org.borderwave.station.Technology;
import org.jspecify.annotations.Nullable;

public record LicenceView(
        long id,
        LicenseeView licensee,
        List<FrequencyRange> blocks,
        LocalDate validFrom,
        LocalDate validTo,
        @Nullable Technology technology)
        implements Serializable {
    static LicenceView of(Licence licence) {
        return new LicenceView(
                licence.getId(),
                LicenseeView.of(licence.licensee()),
                licence.blocks(),
                licence.validFrom(),
                licence.validTo(),
                licence.technology());
    }
}
