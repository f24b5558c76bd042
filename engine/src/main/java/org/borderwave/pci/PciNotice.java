package org.borderwave.pci;

import java.io.Serializable;
import java.util.List;
import org.borderwave.territory.Country;
import org.jspecify.annotations.Nullable;

/**
 * All that one viewer may know of a finding. Findings that look alike to a viewer give equal notices.
 *
 * @param own the viewer's carriers in it; a regulator's are those of its country
 * @param otherLicenseeIds those across the border
 * @param reason plain text, which names no cell
 */
public record PciNotice(
        PciFinding.Kind kind,
        PciChannel channel,
        @Nullable Integer pci,
        List<PciFinding.Party> own,
        List<Long> otherLicenseeIds,
        @Nullable Country preferred,
        @Nullable Integer roundedKm,
        String reason)
        implements Serializable {
    public PciNotice {
        own = List.copyOf(own);
        otherLicenseeIds = List.copyOf(otherLicenseeIds);
    }
}
