package org.borderwave.pci;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.borderwave.pci.PciFinding.Kind;
import org.borderwave.territory.Country;
import org.borderwave.territory.Position;
import org.junit.jupiter.api.Test;

class PciDisclosureTest {
    private static final PciViewer IRISH = PciViewer.licensee(Country.IRELAND, 1);
    private static final PciViewer BRITISH = PciViewer.licensee(Country.UNITED_KINGDOM, 3);

    private static List<PciNotice> told(PciViewer viewer, Scene scene) {
        return List.copyOf(new PciDisclosure(PciRules.defaults(), viewer, id -> "Licensee " + id)
                .ofAll(scene.findings())
                .keySet());
    }

    @Test
    void bothSidesLearnOfACollisionAndNobodyElse() {
        var scene = new Scene().site(1, 0, 0, 5).site(3, 0, 21, 5);
        assertThat(told(IRISH, scene))
                .extracting(PciNotice::reason)
                .containsExactly(
                        "PCI 5 on LTE 806 MHz is also used by Licensee 3, about 20 km away across the border, which is"
                                + " near enough to collide. Under the split, Ireland holds the preference.");
        assertThat(told(BRITISH, scene))
                .extracting(PciNotice::kind)
                .containsExactly(Kind.COLLISION, Kind.NOT_PREFERENTIAL);
        assertThat(told(PciViewer.licensee(Country.IRELAND, 2), scene)).isEmpty();
        assertThat(told(PciViewer.regulator(Country.IRELAND), scene).get(1))
                .returns(List.of(), PciNotice::own)
                .returns(
                        "PCI 5 on LTE 806 MHz, used by a cell of Licensee 3 in the border area, is not preferential for the United"
                                + " Kingdom, which has 168–419. The split applies because the other side uses the same centre frequency.",
                        PciNotice::reason);
    }

    @Test
    void noticesHoldNoCarrierOfAnother() {
        for (int seed = 0; seed < 50; seed++) {
            Scene scene = Scene.random(seed);
            assertThat(told(IRISH, scene)).allSatisfy(notice -> {
                assertThat(notice.own()).isNotEmpty().allMatch(party -> party.licenseeId() == 1);
                assertThat(notice.toString()).doesNotContain("Licensee 2", "null km", "PCI null");
            });
            assertThat(told(PciViewer.regulator(Country.UNITED_KINGDOM), scene))
                    .flatExtracting(PciNotice::own)
                    .allMatch(party -> party.country() == Country.UNITED_KINGDOM);
        }
    }

    @Test
    void confusionDoesNotTellHowManyCellsTheRivalHas() {
        var one = new Scene().site(1, -7, -1, 5).site(1, 7, -1, 5).site(3, 0, 1, 168);
        var many = new Scene()
                .site(1, -7, -1, 5)
                .site(1, 7, -1, 5)
                .site(3, 0, 2, 168, 169, 170)
                .site(3, 1, 3, 171);
        assertThat(many.findings()).hasSize(4);
        assertThat(told(IRISH, many)).isEqualTo(told(IRISH, one)).hasSize(1);
        assertThat(told(IRISH, one).get(0).roundedKm()).isNull();
    }

    @Test
    void noProbeTellsApartTwoSitesInOneMapSquare() {
        for (int step = 0; step < 100; step++) {
            Scene a = probe(step, new Position(54.401, -6.959));
            Scene b = probe(step, new Position(54.439, -6.901));
            assertThat(told(IRISH, a)).isEqualTo(told(IRISH, b)).hasSize(1);
        }
    }

    private static Scene probe(int step, Position rival) {
        var scene = new Scene().site(1, step * 0.15, -step * 0.05, 5);
        scene.carriers.add(
                new PciCarrier(new CarrierId(9, 0), 9, 3, Country.UNITED_KINGDOM, rival, Scene.LTE_806, 5, 50));
        return scene;
    }

    @Test
    void theGridShowsARivalsUseOnlyWhereItCollides() {
        var scene = new Scene()
                .site(1, 0, 0, 5)
                .site(3, 0, 20, 5, 168)
                .site(2, 90, 0, 9)
                .assign(Set.of(5), Set.of(168));
        PciGrid grid = PciGrid.of(scene.network(), Scene.LTE_806, scene.findings(), IRISH);
        assertThat(grid.aligned()).isTrue();
        assertThat(grid.squares()).hasSize(504);
        assertThat(grid.squares())
                .filteredOn(square ->
                        !square.users().isEmpty() || !square.findings().isEmpty() || square.byArrangement())
                .containsExactly(new PciGrid.Square(
                        5, PciSet.A, Country.IRELAND, true, List.of(new CarrierId(1, 0)), 1, List.of(Kind.COLLISION)));
    }
}
