package org.borderwave.pci;

import org.borderwave.territory.Country;
import org.jspecify.annotations.Nullable;

/** A licensee, or without an id the country's regulator. */
public record PciViewer(Country country, @Nullable Long licenseeId) {
    public static PciViewer regulator(Country country) {
        return new PciViewer(country, null);
    }

    public static PciViewer licensee(Country country, long licenseeId) {
        return new PciViewer(country, licenseeId);
    }

    /** A regulator also learns of the other side's missing and non-preferential PCIs, since it signs for such cells. */
    public boolean maySee(PciFinding finding) {
        boolean underSplit =
                finding.kind() == PciFinding.Kind.MISSING || finding.kind() == PciFinding.Kind.NOT_PREFERENTIAL;
        return (licenseeId == null && underSplit) || finding.parties().stream().anyMatch(this::owns);
    }

    boolean owns(PciFinding.Party party) {
        return owns(party.country(), party.licenseeId());
    }

    boolean owns(Country carrierCountry, long carrierLicenseeId) {
        return carrierCountry == country && (licenseeId == null || licenseeId == carrierLicenseeId);
    }
}
