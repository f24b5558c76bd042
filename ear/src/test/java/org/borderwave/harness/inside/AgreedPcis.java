package org.borderwave.harness.inside;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Set;
import org.borderwave.arrangement.ArrangementsInForce;
import org.borderwave.territory.Position;

/** The PCIs that arrangements in force give a licensee at a site. */
public final class AgreedPcis implements Action<List<Set<Integer>>> {
    private static final long serialVersionUID = 1;

    private final long licenseeId;
    private final Position site;

    @Inject
    private transient ArrangementsInForce arrangements;

    public AgreedPcis(long licenseeId, Position site) {
        this.licenseeId = licenseeId;
        this.site = site;
    }

    @Override
    public List<Set<Integer>> run() {
        return arrangements.pciAssignments().stream()
                .filter(it -> it.area().test(site) && it.pcisByLicensee().containsKey(licenseeId))
                .map(it -> it.pcisByLicensee().get(licenseeId))
                .toList();
    }
}
