package org.borderwave.pci;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.borderwave.harness.Client;
import org.borderwave.notice.NoticeService;
import org.borderwave.notice.NoticeView;
import org.borderwave.problem.Unconfirmed;
import org.borderwave.station.RegisterService;
import org.borderwave.station.StationDraft;
import org.borderwave.station.StationService;
import org.borderwave.station.StationView;
import org.borderwave.station.TestStations;
import org.borderwave.store.PageRequest;
import org.borderwave.territory.Country;
import org.borderwave.territory.Position;

/** Invented cells either side of the border near Ballyconnell, away from those of other tests. Closing withdraws them. */
final class TestPcis implements AutoCloseable {
    static final Position IRISH_SITE = new Position(54.110, -7.590);
    static final Position UK_SITE = new Position(54.160, -7.540);

    private final Map<Long, Client> registered = new LinkedHashMap<>();

    /** One cell facing the border, in the middle of the user's block. */
    static StationDraft draft(Client user, Integer pci) {
        StationDraft draft = TestStations.overTheLimit(user);
        return withPci(TestStations.at(draft, draft.site().country() == Country.IRELAND ? IRISH_SITE : UK_SITE), pci);
    }

    static StationDraft withPci(StationDraft draft, Integer pci) {
        return TestStations.eachSector(
                draft,
                s -> new StationDraft.Sector(
                        s.cellId(),
                        s.name(),
                        s.antenna(),
                        List.of(s.carriers().get(0).withPci(pci))));
    }

    StationView add(Client user, Integer pci) {
        return add(user, draft(user, pci));
    }

    StationView add(Client user, StationDraft draft) {
        StationView station = TestStations.register(user, draft);
        registered.put(station.id(), user);
        return station;
    }

    static void renumber(Client user, StationView station, Integer pci) {
        StationView now = reread(user, station);
        user.service(StationService.class).change(now.id(), now.version(), withPci(now.draft(), pci), List.of());
    }

    static StationView reread(Client user, StationView station) {
        return user.service(RegisterService.class).station(station.id());
    }

    static Integer pciOf(Client user, StationView station) {
        return reread(user, station)
                .cells()
                .get(0)
                .parameters()
                .carriers()
                .get(0)
                .pci();
    }

    static List<FindingView> at(Client user, StationView station) {
        return user.service(PciService.class).ofStation(station.id());
    }

    static List<PciFinding.Kind> kindsAt(Client user, StationView station) {
        return at(user, station).stream().map(FindingView::kind).toList();
    }

    static List<String> notices(Client user, long findingId) {
        return user.service(NoticeService.class).inbox(PageRequest.firstOf(200)).items().stream()
                .filter(notice -> notice.link().equals(PciLinks.toFinding(findingId)))
                .map(NoticeView::message)
                .toList();
    }

    @Override
    public void close() {
        registered.forEach((id, user) -> {
            StationService stations = user.service(StationService.class);
            long version = user.service(RegisterService.class).station(id).version();
            try {
                stations.withdraw(id, version, List.of());
            } catch (Unconfirmed voiding) {
                stations.withdraw(id, version, voiding.warnings());
            }
        });
    }
}
