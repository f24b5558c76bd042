package org.borderwave.pci;

import java.io.Serializable;
import java.util.Map;
import org.borderwave.licence.LicenseeView;
import org.jspecify.annotations.Nullable;

/**
 * One licensee's findings, as far as a regulator may see them.
 *
 * @param carriers its LTE and NR carriers; null, like the next, for a licensee of the other country
 * @param open has every kind
 */
public record LicenseeSummary(
        LicenseeView licensee,
        @Nullable Long carriers,
        @Nullable Long inBorderArea,
        Map<PciFinding.Kind, Long> open,
        long excepted)
        implements Serializable {}
