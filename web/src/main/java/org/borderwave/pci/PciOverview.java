package org.borderwave.pci;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.stream.Collectors;
import org.borderwave.map.MapData;
import org.borderwave.store.Json;
import org.borderwave.territory.Country;
import org.jspecify.annotations.Nullable;

/** What the PCI pages show that no form changes. */
@Named
@RequestScoped
public class PciOverview {
    @Inject
    private PciPictureService pictures;

    private PciPictureService.@Nullable Split split;
    private @Nullable List<LicenseeSummary> summary;
    private @Nullable String markers;

    /** A station on the map. */
    public record Spot(long id, String name, List<Double> at, boolean collides, String findings) {}

    public PciPictureService.Split getSplit() {
        if (split == null) {
            split = pictures.split();
        }
        return split;
    }

    public List<LicenseeSummary> getSummary() {
        if (summary == null) {
            summary = pictures.summary();
        }
        return summary;
    }

    /** As JSON. */
    public String getMarkers() {
        if (markers == null) {
            markers = Json.write(pictures.markers().stream()
                    .map(marker -> new Spot(
                            marker.stationId(),
                            marker.name(),
                            MapData.pair(marker.position()),
                            marker.kinds().contains(PciFinding.Kind.COLLISION),
                            marker.kinds().stream().map(PciFinding.Kind::label).collect(Collectors.joining(", "))))
                    .toList());
        }
        return markers;
    }

    public List<PciFinding.Kind> getKinds() {
        return List.of(PciFinding.Kind.values());
    }

    public List<Country> getCountries() {
        return List.of(Country.values());
    }
}
