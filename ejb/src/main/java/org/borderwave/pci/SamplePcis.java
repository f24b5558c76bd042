package org.borderwave.pci;

import static org.borderwave.access.Roles.COMREG;
import static org.borderwave.access.Roles.OFCOM;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.borderwave.sample.SampleScenario;
import org.borderwave.sample.SampleStations;
import org.borderwave.sample.SampleUsers;
import org.borderwave.station.Carrier;
import org.borderwave.station.RegisterService;
import org.borderwave.station.StationDraft;
import org.borderwave.station.StationService;
import org.borderwave.station.StationView;
import org.borderwave.store.PageRequest;
import org.borderwave.time.Today;
import org.jspecify.annotations.Nullable;

/** A finding of each kind, a thread, and exceptions granted and waiting. */
@ApplicationScoped
public class SamplePcis implements SampleScenario {
    @Inject
    private SampleUsers users;

    @Inject
    private SampleStations samples;

    @Inject
    private RegisterService register;

    @Inject
    private StationService stations;

    @Inject
    private PciService findings;

    @Inject
    private PciWaiverService waivers;

    @Inject
    private Today today;

    @Override
    public int order() {
        return 80;
    }

    @Override
    public void create() {
        // Either side of Carlingford Lough, both with PCI 62.
        samples.add("ie2", "Omeath West", 54.085, -6.270, 45, 40, 60);
        samples.add("uk3", "Warrenpoint North", 54.110, -6.250, 40, 220, 62);
        samples.add("uk4", "Rosslea", 54.240, -7.175, 70, 130, 120);
        renumber("ie1", samples.add("ie1", "Glaslough", 54.322, -6.897, 50, 200, 12), Arrays.asList(12, 15, null));

        find("ie2", PciFinding.Kind.COLLISION, 62).ifPresent(id -> {
            users.run("ie2", () -> findings.comment(id, "Invented comment: 62 is in Ireland’s set A. Can you move?"));
            users.run("uk3", () -> findings.comment(id, "Invented comment: yes, in next week’s maintenance window."));
        });
        propose(OFCOM, 120)
                .ifPresent(id -> users.run(
                        COMREG, () -> waivers.accept(id, findings.get(id).version())));
        propose(OFCOM, 121);
        propose(COMREG, 122);
    }

    private Optional<Long> propose(String regulator, int pci) {
        Optional<Long> found = find(regulator, PciFinding.Kind.NOT_PREFERENTIAL, pci);
        found.ifPresent(id -> users.run(
                regulator,
                () -> waivers.propose(
                        id,
                        findings.get(id).version(),
                        "Invented reason: the site is due to be rebuilt, and no neighbour uses this PCI nearby.",
                        today.date().plusDays(21))));
        return found;
    }

    // The demo runs on whatever terrain it is given, and a hill may take a cell out of the border area.
    private Optional<Long> find(String user, PciFinding.Kind kind, int pci) {
        return users.call(
                user,
                () -> findings
                        .findings(new MatterFilter(kind, null, null), PageRequest.searching(String.valueOf(pci)))
                        .items()
                        .stream()
                        .map(FindingView::id)
                        .findFirst());
    }

    private void renumber(String user, long stationId, List<@Nullable Integer> pcis) {
        StationView station = users.call(user, () -> register.station(stationId));
        List<StationDraft.Sector> sectors = new ArrayList<>();
        for (StationDraft.Sector sector : station.draft().sectors()) {
            Carrier carrier = sector.carriers().get(0).withPci(pcis.get(sectors.size()));
            sectors.add(new StationDraft.Sector(sector.cellId(), sector.name(), sector.antenna(), List.of(carrier)));
        }
        users.run(
                user,
                () -> stations.change(
                        stationId,
                        station.version(),
                        new StationDraft(station.draft().site(), sectors),
                        List.of()));
    }
}
