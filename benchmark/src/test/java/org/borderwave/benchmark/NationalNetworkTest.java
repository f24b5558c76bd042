package org.borderwave.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.borderwave.rules.RuleSet;
import org.borderwave.station.Cell;
import org.borderwave.station.CellCheck;
import org.borderwave.station.Duplex;
import org.borderwave.territory.Country;
import org.borderwave.territory.Territory;
import org.junit.jupiter.api.Test;

class NationalNetworkTest {
    private final List<Cell> network = NationalNetwork.generate(2012, 600);

    @Test
    void isFixedByItsSeed() {
        assertThat(network)
                .hasSize(600)
                .startsWith(NationalNetwork.generate(2012, 50).toArray(Cell[]::new));
        assertThat(network).doesNotContainAnyElementsOf(NationalNetwork.generate(2013, 50));
    }

    @Test
    void holdsOnlyAcceptableCells() {
        var check = new CellCheck(Territory.bundled(), RuleSet.mou2012());
        assertThat(network).flatMap(check::faults).isEmpty();
    }

    @Test
    void hasEveryKindOfCellInBothCountries() {
        for (Country country : Country.values()) {
            List<Cell> own = network.stream()
                    .filter(cell -> cell.site().country() == country)
                    .toList();
            assertThat(own).map(cell -> cell.site().name().split(" ", -1)[1]).contains("border", "coastal", "inland");
            assertThat(own).map(cell -> cell.carriers().get(0).duplex()).contains(Duplex.FDD, Duplex.TDD);
        }
    }
}
