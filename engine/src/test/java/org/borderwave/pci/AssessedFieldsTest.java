package org.borderwave.pci;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.borderwave.antenna.Beamwidths;
import org.borderwave.assessment.Assessor;
import org.borderwave.rules.RuleSet;
import org.borderwave.station.Antenna;
import org.borderwave.station.Carrier;
import org.borderwave.station.Cell;
import org.borderwave.station.Duplex;
import org.borderwave.station.Polarisation;
import org.borderwave.station.Site;
import org.borderwave.station.Technology;
import org.borderwave.terrain.Terrain;
import org.borderwave.territory.Country;
import org.borderwave.territory.Geodesy;
import org.borderwave.territory.Position;
import org.borderwave.territory.Territory;
import org.junit.jupiter.api.Test;

class AssessedFieldsTest {
    private final Territory territory = Territory.bundled();
    private final Assessor assessor = new Assessor(territory, Terrain.none(), RuleSet.mou2012());

    private static Cell cell(
            Country country, Position at, double groundM, double heightM, double azimuthDeg, double bandwidthMhz) {
        return new Cell(
                new Site("Invented", country, at, groundM),
                "1",
                new Antenna(heightM, azimuthDeg, 2.0, new Beamwidths(65.0, 10.0), "", Polarisation.V),
                List.of(new Carrier(806, bandwidthMhz, 64, Technology.LTE, Duplex.FDD, "OFDM", 5)));
    }

    @Test
    void theBoundsNeverRuleOutAFieldThatIsThere() {
        var random = new Random(1);
        int ruledOut = 0;
        for (int cells = 0; cells < 60; ) {
            var at = new Position(random.nextDouble(52, 55.3), random.nextDouble(-8, -5.4));
            Country country = territory.countryAt(at).orElse(null);
            if (country == null) {
                continue;
            }
            cells++;
            Cell cell = cell(
                    country,
                    at,
                    random.nextInt(3) * random.nextInt(300),
                    random.nextInt(5, 80),
                    random.nextInt(360),
                    cells % 2 == 0 ? 10 : 1.4);
            var fields = new AssessedFields(assessor, territory, Terrain.none(), id -> cell);
            for (int i = 0; i < 30; i++) {
                double km = Math.pow(300, random.nextDouble());
                Position point = Geodesy.destination(at, random.nextDouble(360), km);
                double justBelow = assessor.fieldAt(cell, point) - 1e-6;
                assertThat(fields.mayExceed(1, point, justBelow)).isTrue();
                assertThat(fields.reachKm(1, justBelow)).isGreaterThanOrEqualTo(km);
                ruledOut += fields.mayExceed(1, point, justBelow + 20) ? 0 : 1;
            }
        }
        assertThat(ruledOut).isGreaterThan(400);
    }

    @Test
    void aPathAcrossTheSeaCollidesBeyondTheReuseDistance() {
        var inishowen = new Position(55.22, -6.96);
        var islay = new Position(55.6, -6.3);
        assertThat(collisions(inishowen, islay, 45)).isEqualTo(1);
        assertThat(collisions(inishowen, islay, 225)).isZero();
    }

    private long collisions(Position irish, Position british, double azimuthDeg) {
        List<Cell> cells = List.of(
                cell(Country.IRELAND, irish, 160, 60, azimuthDeg, 5),
                cell(Country.UNITED_KINGDOM, british, 20, 15, 90, 10));
        List<PciCarrier> carriers = List.of(
                PciCarrier.of(0, 0, 1, cells.get(0), 50).get(0),
                PciCarrier.of(1, 1, 3, cells.get(1), 20).get(0));
        var fields = new AssessedFields(assessor, territory, Terrain.none(), id -> cells.get((int) id));
        return new PciChecker(new PciNetwork(PciRules.defaults(), carriers, List.of(), List.of()), fields)
                .all()
                .size();
    }
}
