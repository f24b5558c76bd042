package org.borderwave.pci;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.borderwave.pci.PciFinding.Kind;
import org.borderwave.pci.PciPlan.Change;
import org.borderwave.pci.PciPlan.Obstacle;
import org.borderwave.pci.PciPlan.Unsolved;
import org.borderwave.territory.Country;
import org.junit.jupiter.api.Test;

class PciPlannerTest {
    private static PciPlan plan(Scene scene, Long... pinned) {
        return new PciPlanner(scene.network(), Scene.SILENT).plan(new PlanRequest(1, null, Set.of(pinned), Set.of()));
    }

    private static Set<String> keys(List<PciFinding> findings) {
        return findings.stream().map(PciFinding::key).collect(Collectors.toSet());
    }

    private static Set<Long> some(Scene scene, Random random, double share) {
        return scene.carriers.stream()
                .filter(carrier -> random.nextDouble() < share)
                .map(carrier -> carrier.id().cellId())
                .collect(Collectors.toSet());
    }

    @Test
    void aPlanClearsWhatItClaimsAddsNothingAndAccountsForTheRest() {
        Set<Obstacle> obstacles = new HashSet<>();
        for (int seed = 0; seed < Integer.getInteger("pci.plans", 250); seed++) {
            Scene scene = Scene.random(seed);
            var random = new Random(seed * 7919L);
            FieldPredictor predictor = scene.predictor();
            PciNetwork network = scene.network();
            List<PciFinding> before = new PciChecker(network, predictor).all();
            Set<String> accepted = keys(
                    before.stream().filter(finding -> random.nextInt(15) == 0).toList());
            Set<Long> selected = some(scene, random, seed % 3 == 0 ? 0.7 : 1);
            var request = new PlanRequest(1, selected, some(scene, random, seed % 2 * 0.2), accepted);
            PciPlan plan = new PciPlanner(network, predictor).plan(request);

            List<PciFinding> after = new PciChecker(network.after(plan), predictor).all();
            String name = "seed " + seed;
            assertThat(keys(before)).as(name).containsAll(keys(after));
            Map<String, PciFinding> old = before.stream().collect(Collectors.toMap(PciFinding::key, f -> f));
            assertThat(after).as(name).allMatch(f -> old.get(f.key()).parties().containsAll(f.parties()));
            assertThat(plan.clearedKeys()).as(name).allMatch(old::containsKey).noneMatch(keys(after)::contains);
            assertThat(plan.unsolved().stream()
                            .map(left -> List.of(left.carrier(), left.kind()))
                            .collect(Collectors.toSet()))
                    .as(name)
                    .isEqualTo(after.stream()
                            .filter(f -> !accepted.contains(f.key()))
                            .flatMap(f -> f.parties().stream()
                                    .filter(party -> party.licenseeId() == 1
                                            && selected.contains(party.carrier().cellId()))
                                    .map(party -> List.of(party.carrier(), f.kind())))
                            .collect(Collectors.toSet()));
            var rules = new BruteForce(network, predictor);
            for (Change change : plan.changes()) {
                PciCarrier carrier = scene.carriers.get((int) change.carrier().cellId() - 1);
                assertThat(carrier.licenseeId()).isEqualTo(1);
                assertThat(change.carrier().cellId()).isIn(selected).isNotIn(request.pinnedCellIds());
                assertThat(rules.aligned(carrier))
                        .as(name)
                        .allMatch(other -> rules.prefers(carrier, change.to(), other));
            }
            plan.unsolved().forEach(left -> obstacles.add(left.obstacle()));

            Collections.shuffle(scene.carriers, random);
            Collections.reverse(scene.assignments);
            assertThat(new PciPlanner(scene.network(), predictor).plan(request))
                    .as(name)
                    .isEqualTo(plan);
        }
        assertThat(obstacles)
                .contains(Obstacle.PINNED, Obstacle.NOT_SELECTED, Obstacle.OTHER_LICENSEE, Obstacle.NO_FREE_PCI);
    }

    @Test
    void arrangementsThatAgreeOnNoPciAreNamedAsTheObstacle() {
        var scene = new Scene().assign(Set.of(1), Set.of(200)).assign(Set.of(2), Set.of(200));
        scene.site(1, 0, 0, 1).site(3, 0, 50, 200);
        assertThat(plan(scene).unsolved()).extracting(Unsolved::obstacle).containsExactly(Obstacle.NO_PREFERENTIAL_PCI);
    }

    @Test
    void oneChangeCompletesAGroup() {
        var scene = new Scene().site(1, 0, 0, 30, 200, 32).site(3, 0, 50, 300);
        assertThat(plan(scene).changes())
                .containsExactly(new Change(new CarrierId(2, 0), Scene.LTE_806, 200, 31, true));
    }

    @Test
    void aSiteMovesTogetherUnlessASectorIsPinned() {
        var scene = new Scene().site(1, 0, 0, 30, 31, 32).site(3, 0, 20, 31);
        assertThat(plan(scene).changes()).extracting(Change::to).containsExactly(0, 1, 2);
        assertThat(plan(scene, 1L).changes())
                .containsExactly(new Change(new CarrierId(2, 0), Scene.LTE_806, 31, 1, false));
        assertThat(plan(scene, 2L).changes()).isEmpty();
        assertThat(plan(scene, 2L).unsolved())
                .containsExactly(new Unsolved(new CarrierId(2, 0), Kind.COLLISION, Obstacle.PINNED));
    }

    @Test
    void sixSectorsTakeTwoGroups() {
        var scene = new Scene().site(1, 0, 0, 9, 30, 10, 31, null, 32).site(1, 50, 0, new Integer[6]);
        PciPlan plan = plan(scene);
        assertThat(plan.changes())
                .allMatch(Change::inGroup)
                .extracting(Change::to)
                .containsExactly(11, 0, 1, 2, 3, 4, 5);
        assertThat(plan.unsolved()).isEmpty();
    }

    @Test
    void theFurthestReuseWins() {
        var scene = new Scene().assign(Set.of(0, 3, 6), Scene.range(168, 419)).site(1, 0, 0, (Integer) null);
        scene.site(1, 40, 0, 0).site(1, 80, 0, 3).site(1, -60, 0, 6).site(3, 0, 50, 200);
        assertThat(plan(scene).changes()).extracting(Change::to).containsExactly(3);
    }

    @Test
    void aSiteWithNoFindingMakesWayWhenNothingElseWillDo() {
        var scene = new Scene()
                .assign(Set.of(0, 3), Set.of(3))
                .site(1, 0, 0, (Integer) null)
                .site(1, 0, -9, 0)
                .site(3, 0, 25, 3);
        assertThat(plan(scene).changes()).extracting(Change::to).containsExactly(0, 3);
        assertThat(plan(scene, 2L).unsolved()).extracting(Unsolved::obstacle).containsExactly(Obstacle.NO_FREE_PCI);
    }

    @Test
    void suggestionsStartInTheSitesGroup() {
        var scene = new Scene().site(1, 0, 0, 30, null, 32);
        assertThat(new PciPlanner(scene.network(), Scene.SILENT).suggest(new CarrierId(2, 0)))
                .containsExactly(31, 1, 4);
    }

    @Test
    void aDraftReplacesItsCell() {
        var scene = new Scene().site(1, 0, 0, 0).site(1, 5, 0, 4);
        PciCarrier draft = new PciCarrier(
                new CarrierId(1, 0),
                1,
                1,
                Country.IRELAND,
                scene.carriers.get(0).position(),
                Scene.LTE_806,
                null,
                50);
        var planner = new PciPlanner(scene.network().withCells(List.of(draft)), Scene.SILENT);
        assertThat(planner.suggest(draft.id())).containsExactly(0, 1, 2);
    }

    @Test
    void aSuggestionLeavesItsCarrierBlameless() {
        int tried = 0;
        for (int seed = 0; seed < 200; seed++) {
            Scene scene = Scene.random(seed);
            FieldPredictor predictor = scene.predictor();
            PciCarrier carrier = scene.carriers.get(0);
            for (int pci : new PciPlanner(scene.network(), predictor).suggest(carrier.id())) {
                scene.carriers.set(0, carrier.withPci(pci));
                assertThat(new BruteForce(scene.network(), predictor).findings(scene.carriers))
                        .as("seed %d", seed)
                        .noneMatch(finding -> finding.matches("(?!CONFUSION \\[1,).*\\b1\\b.*"));
                tried++;
            }
        }
        assertThat(tried).isGreaterThan(300);
    }
}
