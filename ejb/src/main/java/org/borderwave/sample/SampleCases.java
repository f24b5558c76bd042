package org.borderwave.sample;

import static org.borderwave.access.Roles.COMREG;
import static org.borderwave.access.Roles.OFCOM;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.borderwave.coordination.AffectedLicensee;
import org.borderwave.coordination.CaseService;
import org.borderwave.coordination.ConsultationService;
import org.borderwave.coordination.Deadlines;
import org.borderwave.coordination.ExchangeKind;
import org.borderwave.coordination.ExchangeService;
import org.borderwave.coordination.PeriodService;
import org.borderwave.coordination.UseService;
import org.borderwave.hcm.HcmStatus;
import org.borderwave.station.CellFilter;
import org.borderwave.station.CellRow;
import org.borderwave.station.RegisterService;
import org.borderwave.store.PageRequest;
import org.borderwave.time.Today;
import org.jspecify.annotations.Nullable;

/** A coordination case at each stage, in both directions. Their steps are dated over the past months. */
@ApplicationScoped
public class SampleCases implements SampleScenario {
    private static final String NOTE = "Invented request, with invented dates: covers the main road to the border.";

    @Inject
    private SampleUsers users;

    @Inject
    private SampleStations stations;

    @Inject
    private RegisterService register;

    @Inject
    private CaseService cases;

    @Inject
    private PeriodService periods;

    @Inject
    private ConsultationService consultations;

    @Inject
    private UseService uses;

    @Inject
    private ExchangeService exchange;

    @Inject
    private Deadlines deadlines;

    @Inject
    private Today today;

    @Override
    public int order() {
        return 30;
    }

    @Override
    public void create() {
        stations.add("ie1", "Redhills", 54.101, -7.318, 70, 340, 72);
        stations.add("ie3", "Carlingford", 54.041, -6.188, 15, 50, 150);
        stations.add("ie3", "Kiltyclogher", 54.356, -8.037, 75, 50, 153);
        stations.add("uk1", "Garrison", 54.418, -8.085, 40, 230, 240);
        stations.add("uk3", "Forkhill", 54.082, -6.457, 70, 200, 321);
        stations.add("uk4", "Cullaville", 54.062, -6.640, 90, 220, 402);
        stations.add("uk4", "Jonesborough", 54.090, -6.372, 110, 140, 405);
        open();
        answered();
        users.run(OFCOM, () -> SampleTime.daysAgo(170, exchange::writeRegister));
        long earlier = stations.firstCell("uk1", "Garrison").id();
        users.run(
                OFCOM,
                () -> cases.enterAgreedEarlier(
                        List.of(earlier), LocalDate.of(2014, 5, 12), "Invented: agreed by an exchange of letters."));
    }

    private void open() {
        request(3, "ie1", "Ballyshannon");
        request(1, "uk2", "Belleek");
        request(14, "ie2", "Dundalk North")
                .step(12, COMREG, cases::send)
                .step(12, COMREG, id -> exchange.write(id, ExchangeKind.REQUEST))
                .step(
                        2,
                        OFCOM,
                        id -> consultations.consult(
                                id,
                                cases.get(id).affected().stream()
                                        .map(AffectedLicensee::id)
                                        .toList(),
                                today.date().plusDays(12)));
        request(55, "uk3", "Crossmaglen").step(52, OFCOM, cases::send);
        request(20, "ie1", "Redhills")
                .step(18, COMREG, cases::send)
                .step(6, OFCOM, id -> periods.askForData(id, "Is the downtilt electrical or mechanical?"));
        request(62, "uk4", "Cullaville").step(60, OFCOM, cases::send).step(8, OFCOM, periods::remind);
    }

    private void answered() {
        request(120, "ie2", "Castlefinn")
                .step(118, COMREG, cases::send)
                .step(90, OFCOM, cases::agree)
                .step(
                        30,
                        "ie2",
                        id -> uses.bringIntoUse(id, first(id), today.date().minusDays(35)));
        request(70, "uk4", "Aughnacloy")
                .step(68, OFCOM, cases::send)
                .step(
                        40,
                        COMREG,
                        id -> cases.answer(id, first(id), HcmStatus.D, "Until drive tests in Emyvale are done."));
        request(40, "ie3", "Blacklion")
                .step(38, COMREG, cases::send)
                .step(10, OFCOM, id -> cases.refuse(id, "Too strong in Belcoo. We could agree with 4° more downtilt."));
        request(100, "uk3", "Forkhill")
                .step(98, OFCOM, cases::send)
                .step(45, OFCOM, periods::remind)
                .step(0, OFCOM, deadlines::settle);
        request(9, "uk4", "Jonesborough").step(7, OFCOM, id -> cases.sendBack(id, "Confirm the antenna height first."));
        request(33, "ie3", "Carlingford", "Kiltyclogher")
                .step(31, COMREG, cases::send)
                .step(5, OFCOM, id -> cases.answer(id, first(id), HcmStatus.E, "No harm to service in Rostrevor."));
    }

    private List<Long> first(long caseId) {
        return List.of(cases.get(caseId).cells().get(0).id());
    }

    // The demo runs on whatever terrain it is given, and a hill may bring a cell within the limits.
    private Story request(int daysAgo, String user, String... names) {
        List<Long> cells = Stream.of(names)
                .flatMap(name ->
                        users
                                .call(user, () -> register.cells(CellFilter.NONE, PageRequest.searching(name)))
                                .items()
                                .stream())
                .filter(cell -> cell.standing().allowsRequest()
                        && (names.length > 1 || cell.sector().equals("1")))
                .map(CellRow::id)
                .toList();
        var story = new Story();
        if (!cells.isEmpty()) {
            users.run(user, () -> SampleTime.daysAgo(daysAgo, () -> story.caseId = cases.requestAll(cells, NOTE)));
        }
        return story;
    }

    /** The steps of one case, which are skipped if it could not be opened. */
    private final class Story {
        private @Nullable Long caseId;

        Story step(int daysAgo, String user, LongConsumer action) {
            Long id = caseId;
            if (id != null) {
                users.run(user, () -> SampleTime.daysAgo(daysAgo, () -> action.accept(id)));
            }
            return this;
        }
    }
}
