package org.borderwave.pci;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.Collectors;
import org.borderwave.access.Party;
import org.borderwave.licence.Licensee;
import org.jspecify.annotations.Nullable;

/** Gathers all that a plan rests on, the same way for its preview and for applying it. */
@ApplicationScoped
public class PlanInputs {
    @Inject
    private PciLedger ledger;

    @Inject
    private CarrierIndex index;

    @Inject
    private MatterRepository matters;

    @Inject
    private PlanningRepository planning;

    @Inject
    private PciNetworks networks;

    /** The findings are those stored for the scene's frequencies. */
    public record Input(PciScene scene, PlanRequest request, List<PciMatter> live, String fingerprint) {}

    /** The findings must be up to date. Null selects every station. */
    public Input gather(Licensee licensee, @Nullable List<Long> stationIds) {
        long wholeChecks = ledger.wholeChecks();
        List<Long> hertz = index.channelsOf(Party.of(licensee)).stream()
                .map(CarrierIndex::hertz)
                .toList();
        PciScene scene = networks.on(hertz);
        List<PciMatter> live = matters.liveOn(hertz);
        Set<String> excepted = live.stream()
                .flatMap(matter -> matter.exceptedKeys().stream())
                .collect(Collectors.toCollection(TreeSet::new));
        Set<Long> pins = planning.pinsOf(licensee.getId());
        var request = new PlanRequest(
                licensee.getId(), stationIds == null ? null : cellsAt(Set.copyOf(stationIds), scene), pins, excepted);
        String state = wholeChecks + " " + pins + " " + excepted + " " + scene.state();
        return new Input(
                scene,
                request,
                live,
                UUID.nameUUIDFromBytes(state.getBytes(StandardCharsets.UTF_8)).toString());
    }

    private static Set<Long> cellsAt(Set<Long> stationIds, PciScene scene) {
        return scene.network().carriers().stream()
                .filter(carrier -> stationIds.contains(carrier.stationId()))
                .map(carrier -> carrier.id().cellId())
                .collect(Collectors.toSet());
    }
}
