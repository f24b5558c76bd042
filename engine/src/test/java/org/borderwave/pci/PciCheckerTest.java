package org.borderwave.pci;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.borderwave.station.Technology;
import org.borderwave.territory.Country;
import org.junit.jupiter.api.Test;

class PciCheckerTest {
    @Test
    void findingsEqualABruteForceCheckOfAllPairs() {
        Set<PciFinding.Kind> seen = EnumSet.noneOf(PciFinding.Kind.class);
        for (int seed = 0; seed < 400; seed++) {
            Scene scene = Scene.random(seed);
            List<PciFinding> found = new PciChecker(scene.network(), scene.predictor()).all();
            assertThat(BruteForce.describe(found))
                    .as("seed %d", seed)
                    .isEqualTo(new BruteForce(scene.network(), scene.predictor()).findings(scene.carriers))
                    .hasSameSizeAs(found);
            assertThat(found).extracting(PciFinding::key).doesNotHaveDuplicates();
            found.forEach(finding -> seen.add(finding.kind()));
        }
        assertThat(seen).containsExactly(PciFinding.Kind.values());
    }

    @Test
    void partialRunsAgreeWithTheFullOne() {
        for (int seed = 0; seed < 300; seed++) {
            Scene scene = Scene.random(seed);
            FieldPredictor predictor = scene.predictor();
            var random = new Random(seed);
            Set<Long> changed = new HashSet<>();
            List<PciCarrier> before = new ArrayList<>();
            List<PciCarrier> after = new ArrayList<>();
            for (PciCarrier carrier : scene.carriers) {
                int fate = random.nextInt(20);
                if (fate < 3) {
                    changed.add(carrier.id().cellId());
                }
                if (fate != 0) {
                    before.add(carrier);
                }
                if (fate != 1) {
                    after.add(fate == 2 ? carrier.withPci(168) : carrier);
                }
            }
            PciRules rules = PciRules.defaults();
            var earlier =
                    new PciChecker(new PciNetwork(rules, before, scene.blocks, scene.assignments), predictor).all();
            var checker = new PciChecker(new PciNetwork(rules, after, scene.blocks, scene.assignments), predictor);
            List<PciFinding> all = checker.all();
            assertThat(checker.afterChangeTo(changed, earlier))
                    .as("seed %d", seed)
                    .isEqualTo(all);
            assertThat(checker.involving(changed))
                    .as("seed %d", seed)
                    .isEqualTo(all.stream()
                            .filter(finding -> finding.involvesAny(changed))
                            .toList());
        }
    }

    @Test
    void theReuseDistanceIsMeasuredAlongTheGround() {
        var scene = new Scene();
        scene.borderField = 41;
        scene.site(1, 0, 0, 5).site(3, 0, 29.99999, 5).site(3, 0, -30.00001, 5);
        assertThat(BruteForce.describe(scene.findings())).containsExactly("COLLISION [1, 2] IRELAND");
    }

    @Test
    void aFieldAboveTheLevelCollidesAtAnyDistance() {
        PciNetwork network = new Scene().site(1, 0, 0, 5).site(3, 150, 0, 5).network();
        assertThat(new PciChecker(network, (cell, point) -> 41).all())
                .noneMatch(f -> f.kind() == PciFinding.Kind.COLLISION);
        assertThat(BruteForce.describe(new PciChecker(network, (cell, point) -> cell == 2 ? 41.01 : 0).all()))
                .contains("COLLISION [1, 2] IRELAND");
    }

    @Test
    void theSplitBindsOnlyOnAnAlignedFrequency() {
        var scene = new Scene().site(1, 0, 0, 168);
        scene.blocks.add(new BlockCentre(3, Country.UNITED_KINGDOM, 803.5));
        scene.blocks.add(new BlockCentre(2, Country.IRELAND, 806));
        assertThat(scene.findings()).isEmpty();
        scene.blocks.add(new BlockCentre(4, Country.UNITED_KINGDOM, 805.9 + 0.1));
        assertThat(BruteForce.describe(scene.findings())).containsExactly("NOT_PREFERENTIAL [1]");
    }

    @Test
    void nrAlignsByItsSynchronisationSignal() {
        var scene = new Scene();
        scene.channel = new PciChannel(Technology.NR, 806);
        scene.site(1, 0, 0, 504).site(3, 0, 5, 504);
        assertThat(scene.findings()).hasSize(2);
        scene.carriers.set(1, scene.carriers.get(1).withCentreMhz(804.05));
        assertThat(scene.findings()).isEmpty();
    }

    @Test
    void anArrangementDoesNotBindAThirdLicensee() {
        var scene =
                new Scene().assign(Set.of(200), Set.of(5)).site(1, 0, 0, 200).site(3, 0, 50, 5);
        assertThat(scene.findings()).isEmpty();
        scene.blocks.add(new BlockCentre(4, Country.UNITED_KINGDOM, 806));
        assertThat(BruteForce.describe(scene.findings())).containsExactly("NOT_PREFERENTIAL [1]");
    }

    @Test
    void keysOutlastAReorderingOfACellsCarriers() {
        var scene = new Scene().site(1, 0, 0, 5).site(3, 0, 9, 5);
        assertThat(scene.findings().get(0).key()).isEqualTo("COLLISION:LTE:806000000:1:2:5");
        PciCarrier c = scene.carriers.get(0);
        scene.carriers.set(0, new PciCarrier(new CarrierId(1, 1), 1, 1, c.country(), c.position(), c.channel(), 5, 50));
        assertThat(scene.findings().get(0).key()).isEqualTo("COLLISION:LTE:806000000:1:2:5");
    }
}
