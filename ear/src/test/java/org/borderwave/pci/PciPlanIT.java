package org.borderwave.pci;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.borderwave.pci.TestPcis.at;
import static org.borderwave.pci.TestPcis.pciOf;

import jakarta.ejb.EJBAccessException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.borderwave.coordination.CaseService;
import org.borderwave.harness.Client;
import org.borderwave.harness.PortalTest;
import org.borderwave.problem.Conflict;
import org.borderwave.problem.NotFound;
import org.borderwave.station.Standing;
import org.borderwave.station.StationDraft;
import org.borderwave.station.StationView;
import org.borderwave.station.TestStations;
import org.borderwave.store.PageRequest;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class PciPlanIT extends PortalTest {
    private final TestPcis cells = new TestPcis();
    private final Client hazel = as("ie3");
    private final Client gannet = as("uk4");
    private final PciPlanService plans = gannet.service(PciPlanService.class);

    @AfterEach
    void withdrawCells() {
        cells.close();
    }

    @Test
    void aPlanClearsACollisionOnceAndKeepsTheListing() {
        StationView irish = cells.add(hazel, 144);
        StationView british =
                cells.add(gannet, TestStations.withCarrier(TestPcis.draft(gannet, null), 816, 10, 75, 144));
        long request =
                gannet.service(CaseService.class).request(british.cells().get(0).id(), "");
        as("ofcom").service(CaseService.class).send(request);
        as("comreg").service(CaseService.class).agree(request);

        PlanView plan = plans.get(plans.propose(List.of(british.id())));
        assertThat(plans.get(plans.propose(List.of(british.id()))).moves())
                .hasSize(1)
                .isEqualTo(plan.moves());
        assertThat(plan.cellsHelped()).isEqualTo(1);
        assertThat(pciOf(gannet, british)).isEqualTo(144);
        plans.apply(plan.id());

        assertThat(pciOf(gannet, british))
                .isEqualTo(plan.moves().get(0).change().to())
                .isBetween(168, 419);
        assertThat(at(gannet, british)).isEmpty();
        assertThat(at(hazel, irish)).isEmpty();
        assertThat(TestPcis.reread(gannet, british).cells().get(0).standing()).isEqualTo(Standing.COORDINATED);
        assertThatThrownBy(() -> plans.apply(plan.id()))
                .isInstanceOf(Conflict.class)
                .hasMessageContaining("already");
    }

    @Test
    void aPlanIsRefusedOnceARivalOrAPinHasChanged() {
        StationView british = cells.add(gannet, 145);
        PlanView plan = plans.get(plans.propose(List.of(british.id())));
        cells.add(hazel, plan.moves().get(0).change().to());
        assertThatThrownBy(() -> plans.apply(plan.id()))
                .isInstanceOf(Conflict.class)
                .hasMessageContaining("has changed");

        long second = plans.propose(null);
        gannet.service(PciPinService.class).pin(british.cells().get(0).id(), true);
        assertThatThrownBy(() -> plans.apply(second))
                .isInstanceOf(Conflict.class)
                .hasMessageContaining("has changed");
        assertThat(pciOf(gannet, british)).isEqualTo(145);

        PlanView pinned = plans.get(plans.propose(List.of(british.id())));
        assertThat(pinned.moves()).isEmpty();
        assertThat(pinned.leftovers()).extracting(PlanView.Leftover::obstacle).containsExactly(PciPlan.Obstacle.PINNED);
    }

    @Test
    void plansPinsAndSuggestionsAreTheLicenseesAlone() {
        StationView british = cells.add(gannet, 146);
        long plan = plans.propose(List.of(british.id()));

        for (Client rival : List.of(hazel, as("uk3"))) {
            PciPlanService theirs = rival.service(PciPlanService.class);
            PciPinService pins = rival.service(PciPinService.class);
            PciSuggestionService suggestions = rival.service(PciSuggestionService.class);
            assertThatThrownBy(() -> theirs.get(plan)).isInstanceOf(NotFound.class);
            assertThatThrownBy(() -> theirs.apply(plan)).isInstanceOf(NotFound.class);
            assertThatThrownBy(() -> theirs.propose(List.of(british.id()))).isInstanceOf(NotFound.class);
            assertThatThrownBy(() -> pins.pin(british.cells().get(0).id(), true))
                    .isInstanceOf(NotFound.class);
            assertThat(pins.stations(false, PageRequest.searching(british.name()))
                            .items())
                    .isEmpty();
            assertThatThrownBy(() -> suggestions.suggest(british.licensee().id(), null, british.draft()))
                    .isInstanceOf(NotFound.class);
            assertThat(suggestions.suggest(TestStations.licenseeId(rival), null, british.draft()))
                    .isEmpty();
        }
        assertThatThrownBy(() -> as("ofcom").service(PciPlanService.class).apply(plan))
                .isInstanceOf(EJBAccessException.class);
        assertThatThrownBy(() -> as("comreg")
                        .service(PciSuggestionService.class)
                        .suggest(british.licensee().id(), null, british.draft()))
                .isInstanceOf(NotFound.class);
    }

    @Test
    void suggestionsArePreferentialAndAvoidWhatARivalHasTaken() {
        PciSuggestionService service = gannet.service(PciSuggestionService.class);
        long licenseeId = TestStations.licenseeId(gannet);
        StationDraft draft = TestPcis.draft(gannet, null);
        List<Integer> before = service.suggest(licenseeId, null, draft).get(0).pcis();
        assertThat(before).hasSize(3).allMatch(pci -> pci >= 168 && pci <= 419);

        cells.add(hazel, before.get(0));

        assertThat(service.suggest(licenseeId, null, draft).get(0).pcis())
                .hasSize(3)
                .doesNotContain(before.get(0));
    }

    @Test
    void suggestionsAreLimitedByTheHour() {
        Client alder = as("ie1");
        PciSuggestionService service = alder.service(PciSuggestionService.class);
        long licenseeId = TestStations.licenseeId(alder);
        StationDraft draft = TestPcis.draft(alder, null);
        moveClockTo(Instant.now().truncatedTo(ChronoUnit.HOURS).minus(2, ChronoUnit.HOURS));
        for (int i = 0; i < 200; i++) {
            service.suggest(licenseeId, null, draft);
        }

        assertThatThrownBy(() -> service.suggest(licenseeId, null, draft))
                .isInstanceOf(Conflict.class)
                .hasMessageContaining("200 PCI suggestions");
    }

    @Test
    void plansAreLimitedByTheHour() {
        PciPlanService curlew = as("uk1").service(PciPlanService.class);
        Instant hour = Instant.now().truncatedTo(ChronoUnit.HOURS).minus(2, ChronoUnit.HOURS);
        moveClockTo(hour);
        for (int i = 0; i < 30; i++) {
            curlew.propose(null);
        }
        assertThatThrownBy(() -> curlew.propose(null))
                .isInstanceOf(Conflict.class)
                .hasMessageContaining("30 PCI plans");
        assertThat(plans.propose(null)).isPositive();

        moveClockTo(hour.plus(1, ChronoUnit.HOURS));
        assertThat(curlew.propose(null)).isPositive();
    }
}
