package org.borderwave.sample;

import static org.borderwave.access.Roles.COMREG;
import static org.borderwave.access.Roles.OFCOM;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.OptionalLong;
import java.util.function.LongConsumer;
import org.borderwave.coordination.CaseService;
import org.borderwave.station.CellRow;

/** Coordination cases at each stage, in both directions. */
@ApplicationScoped
public class SampleCases implements SampleScenario {
    @Inject
    private SampleUsers users;

    @Inject
    private SampleStations stations;

    @Inject
    private CaseService cases;

    @Override
    public int order() {
        return 30;
    }

    @Override
    public void create() {
        request("ie1", "Ballyshannon");
        request("uk2", "Belleek");
        sent("ie2", "Dundalk North", COMREG);
        sent("uk3", "Crossmaglen", OFCOM);
        step(sent("ie2", "Castlefinn", COMREG), OFCOM, cases::agree);
        step(sent("uk4", "Aughnacloy", OFCOM), COMREG, cases::agree);
        step(
                sent("ie3", "Blacklion", COMREG),
                OFCOM,
                id -> cases.refuse(id, "Too strong in Belcoo. We could agree with 4° more downtilt."));
    }

    private OptionalLong sent(String user, String station, String regulator) {
        OptionalLong id = request(user, station);
        step(id, regulator, cases::send);
        return id;
    }

    private void step(OptionalLong id, String regulator, LongConsumer action) {
        id.ifPresent(present -> users.run(regulator, () -> action.accept(present)));
    }

    // The demo runs on whatever terrain it is given, and a hill may bring a cell within the limits.
    private OptionalLong request(String user, String station) {
        CellRow cell = stations.firstCell(user, station);
        if (!cell.standing().allowsRequest()) {
            return OptionalLong.empty();
        }
        return OptionalLong.of(users.call(
                user, () -> cases.request(cell.id(), "Invented request: covers the main road to the border.")));
    }
}
