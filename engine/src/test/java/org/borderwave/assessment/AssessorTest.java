package org.borderwave.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.borderwave.assessment.SampleCells.DUNDALK;
import static org.borderwave.assessment.SampleCells.cell;
import static org.borderwave.assessment.SampleCells.lte;
import static org.borderwave.assessment.SampleCells.omni;
import static org.borderwave.assessment.SampleCells.sector;
import static org.borderwave.assessment.SampleCells.tdd;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import org.borderwave.rules.LimitRow;
import org.borderwave.rules.RuleSet;
import org.borderwave.station.Carrier;
import org.borderwave.station.Cell;
import org.borderwave.station.Duplex;
import org.borderwave.station.Site;
import org.borderwave.station.Technology;
import org.borderwave.terrain.Terrain;
import org.borderwave.territory.Country;
import org.borderwave.territory.Position;
import org.borderwave.territory.Territory;
import org.junit.jupiter.api.Test;

class AssessorTest {
    private static final RuleSet MOU = RuleSet.mou2012();
    private static final Assessor ON_A_PLAIN = new Assessor(Territory.bundled(), TestTerrain.level(20), MOU);
    private static final Assessor WITHOUT_TERRAIN = new Assessor(Territory.bundled(), Terrain.none(), MOU);
    private static final Cell LOUD = cell(DUNDALK, sector(0), lte(806, 10, 66));

    @Test
    void aCellOverTheLimitSaysWhereAndByHowMuch() {
        Assessment assessment = ON_A_PLAIN.assess(cell(DUNDALK, sector(0), tdd(806, 10, 60)), true);
        assertThat(assessment.lines()).hasSize(1);
        assertThat(assessment.verdict().marginDb())
                .isEqualTo(15 - assessment.lines().get(0).fieldDbuvM());
        assertThat(assessment.verdict().sentence())
                .matches(
                        "Coordination required: \\d\\d\\.\\d dBµV/m at the border, \\d\\d\\.\\d dB over the limit of paragraph 3\\.3");
        assertThat(assessment.notes()).isEmpty();
    }

    @Test
    void theLteRowNeedsLteOnBothSides() {
        var nr = new Carrier(816, 10, 30, Technology.NR, Duplex.FDD, "OFDM", null);
        Assessment both = ON_A_PLAIN.assess(LOUD, true);
        List<LineField> lines = both.lines();
        assertThat(lines).map(LineField::depthKm).containsExactly(0, 6, 9);
        assertThat(both.verdict().checks()).map(LimitCheck::limitDbuvM).containsExactly(55.0, 29.0, 59.0, 41.0);
        assertThat(both.verdict().marginDb())
                .isEqualTo(Math.max(
                        Math.min(
                                55 - lines.get(0).fieldDbuvM(),
                                29 - lines.get(2).fieldDbuvM()),
                        Math.min(
                                59 - lines.get(0).fieldDbuvM(),
                                41 - lines.get(1).fieldDbuvM())));
        assertThat(ON_A_PLAIN.assess(LOUD, false).verdict().checks()).hasSize(2);
        assertThat(ON_A_PLAIN
                        .assess(cell(DUNDALK, omni(), lte(806, 10, 30), nr), true)
                        .verdict()
                        .checks())
                .hasSize(2);
    }

    @Test
    void aCarrierOutsideTheExemptBandsNeedsCoordinationAtAnyPower() {
        for (Carrier carrier : List.of(lte(840, 10, 0), lte(790.7, 1.4, 0), tdd(826, 5, 0))) {
            Verdict verdict =
                    ON_A_PLAIN.assess(cell(DUNDALK, omni(), carrier), true).verdict();
            assertThat(verdict.exempt()).isFalse();
            assertThat(verdict.marginDb()).isNull();
            assertThat(verdict.reason()).contains(carrier.range() + " is not wholly within 791–8");
        }
    }

    @Test
    void aFieldEqualToTheLimitPasses() {
        double field = border(LOUD);
        assertThat(withOnlyLimit(field).assess(LOUD, false).verdict().sentence())
                .startsWith("Within limits")
                .contains("exactly at");
        assertThat(withOnlyLimit(Math.nextDown(field))
                        .assess(LOUD, false)
                        .verdict()
                        .sentence())
                .startsWith("Coordination required")
                .contains("less than 0.1 dB over");
    }

    @Test
    void carriersAddWithinTheWorst5Mhz() {
        double five = border(cell(DUNDALK, omni(), lte(806, 5, 60)));
        assertThat(border(cell(DUNDALK, omni(), lte(806, 10, 60)))).isCloseTo(five - 3.0103, within(1e-4));
        assertThat(border(cell(DUNDALK, omni(), lte(806, 1.4, 60)))).isCloseTo(five, within(1e-9));
        assertThat(border(cell(DUNDALK, omni(), lte(805, 1.4, 60), lte(807, 1.4, 60))))
                .isCloseTo(five + 3.0103, within(0.01));
        assertThat(border(cell(DUNDALK, omni(), lte(806, 5, 60), lte(816, 5, 59))))
                .isCloseTo(five, within(1e-9));
        // The window holds the narrow carrier and 3.6 MHz of the wide one.
        assertThat(border(cell(DUNDALK, omni(), lte(806, 1.4, 60), lte(811.7, 10, 60))))
                .isCloseTo(five + 10 * Math.log10(1.36), within(0.02));
    }

    @Test
    void theTermsAddUpAndTheResultSurvivesJson() throws IOException {
        var assessor = new Assessor(Territory.bundled(), TestTerrain.rugged(1, key -> true), MOU);
        Assessment assessment = assessor.assess(cell(DUNDALK, sector(20), lte(805, 1.4, 70), lte(807, 1.4, 72)), true);
        assertThat(assessment.lines()).allSatisfy(line -> {
            assertThat(line.worst().terms().stream()
                            .mapToDouble(PathWorking.Term::db)
                            .sum())
                    .isCloseTo(line.fieldDbuvM(), within(1e-9));
            assertThat(line.worst().frequencyMhz()).isEqualTo(807);
        });
        var json = new ObjectMapper();
        assertThat(json.readValue(json.writeValueAsString(assessment), Assessment.class))
                .isEqualTo(assessment);
    }

    @Test
    void pathInputsOnAnEvenSlopeAreThoseWorkedByHand() {
        // The ground rises northward by 1113 m a degree, which is 10 m a km.
        Terrain slope =
                TestTerrain.tiles(key -> true, 2, (key, post) -> (key.southDeg() - 53 - (post < 2 ? 0 : 1)) * 1113f);
        var site = new Site("Slope", Country.IRELAND, DUNDALK.position(), null);
        Assessment assessment =
                new Assessor(Territory.bundled(), slope, MOU).assess(cell(site, omni(), lte(806, 5, 80)), false);
        assertThat(assessment.lines()).map(LineField::worst).allSatisfy(path -> {
            double rise = 10 * Math.cos(Math.toRadians(path.bearingDeg()));
            double km = Math.min(15, path.distanceKm());
            assertThat(path.txGroundM()).isCloseTo(11.13, within(0.01));
            assertThat(path.h1M()).isCloseTo(30 - rise * 0.6 * km, within(0.3));
            assertThat(path.eff1Deg()).isCloseTo(Math.toDegrees((rise - 30 / km) / 1000), within(0.002));
            double backKm = Math.min(16, path.distanceKm());
            assertThat(path.tcaDeg()).isCloseTo(Math.toDegrees((-rise - 3 / backKm) / 1000), within(0.002));
        });
    }

    @Test
    void withoutTerrainAPassCannotYetBeReliedOn() {
        var site = new Site("Tralee", Country.IRELAND, new Position(52.27, -9.7), null);
        Assessment assessment = WITHOUT_TERRAIN.assess(cell(site, omni(), lte(806, 10, 60)), false);
        assertThat(assessment.lines())
                .containsExactly(new LineField(0, 0, null), new LineField(6, 0, null), new LineField(9, 0, null));
        assertThat(assessment.verdict().provisional()).isTrue();
        assertThat(assessment.verdict().reason())
                .startsWith("at most 0 dBµV/m at 9 km inside the United Kingdom, at least 29.0 dB under")
                .endsWith("cannot yet be relied on");
        assertThat(assessment.notes()).anyMatch(note -> note.contains("10 dB too low"));
        assertThat(assessment.provenance().terrain()).isEqualTo("none");
    }

    @Test
    void aWorstPointWithoutTerrainMakesTheResultProvisional() {
        var irelandOnly = new Assessor(
                Territory.bundled(), TestTerrain.tiles(key -> key.westDeg() < -5, 2, (key, post) -> 0f), MOU);
        var howth = new Site("Howth", Country.IRELAND, new Position(53.3765, -6.069), 150.0);
        Assessment assessment = irelandOnly.assess(cell(howth, sector(90), tdd(806, 10, 60)), false);
        PathWorking path = assessment.lines().get(0).worst();
        assertThat(assessment.verdict().provisional()).isTrue();
        assertThat(assessment.verdict().reason()).contains("at the coast of the United Kingdom");
        assertThat(path.tcaDeg()).isNull();
        assertThat(path.seaReceiver()).isTrue();
        assertThat(path.seaKm()).isGreaterThan(85);
        assertThat(assessment.notes()).anyMatch(note -> note.contains("150 m, differs from the terrain's 0 m"));
    }

    @Test
    void aStationOnTheBorderItselfGetsAFiniteField() {
        Position vertex = Territory.bundled().landBorder(0).get(0).get(100);
        Cell cell =
                cell(new Site("On the line", Country.IRELAND, vertex, 0.0), omni().withHeightM(3), tdd(806, 5, 62.15));
        assertThat(WITHOUT_TERRAIN.assess(cell, false).lines().get(0).fieldDbuvM())
                .isCloseTo(106.9 + 60, within(1e-6));
    }

    @Test
    void notesACarrierOffThePlanAndAStationOffshore() {
        var pier = new Site("Pier", Country.IRELAND, new Position(53.375, -6.04), null);
        assertThat(ON_A_PLAIN
                        .assess(cell(pier, omni().withTiltDeg(2), lte(807, 10, 50)), false)
                        .notes())
                .satisfiesExactly(
                        note -> assertThat(note).contains("out to sea"),
                        note -> assertThat(note).contains("10° is assumed"),
                        note -> assertThat(note).contains("802–812 MHz", "paragraph 1.5"));
    }

    @Test
    void refusesACellThatCannotBePredicted() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ON_A_PLAIN.assess(cell(DUNDALK, omni(), lte(806, 10, Double.NaN)), false))
                .withMessageContainingAll("Dundalk", "power");
    }

    @Test
    void aListKeepsItsOrderAndItsResults() {
        var newry = new Site("Newry", Country.UNITED_KINGDOM, new Position(54.175, -6.34), null);
        List<Cell> cells = List.of(LOUD, cell(newry, sector(180), lte(796, 10, 60)), LOUD.withAntenna(sector(120)));
        assertThat(ON_A_PLAIN.assessAll(cells, LOUD::equals))
                .isEqualTo(cells.stream()
                        .map(cell -> ON_A_PLAIN.assess(cell, cell.equals(LOUD)))
                        .toList());
    }

    @Test
    void theSamplesAlongALinePeakAtItsWorstPoint() {
        for (LineField line : ON_A_PLAIN.assess(LOUD, false).lines()) {
            List<LineSample> samples = ON_A_PLAIN.alongLine(LOUD, line.depthKm());
            assertThat(samples).hasSizeBetween(100, 600);
            assertThat(samples.get(0).startsRun()).isTrue();
            assertThat(samples).map(LineSample::alongKm).isSorted();
            assertThat(samples).map(LineSample::position).contains(line.worst().point());
            assertThat(samples.stream().mapToDouble(LineSample::fieldDbuvM).max())
                    .hasValue(line.fieldDbuvM());
            assertThat(ON_A_PLAIN.fieldAt(LOUD, line.worst().point())).isEqualTo(line.fieldDbuvM());
        }
    }

    @Test
    void aProfileShowsTheSeaAndBothAntennas() {
        PathProfile profile = ON_A_PLAIN.profile(LOUD, new Position(53.27, -4.35));
        assertThat(profile.transmitterM()).isEqualTo(50);
        assertThat(profile.receiverM()).isEqualTo(23);
        assertThat(profile.points()).hasSize(601).startsWith(new PathProfile.Point(0, 20.0, false));
        assertThat(profile.points()).endsWith(new PathProfile.Point(profile.distanceKm(), 20.0, false));
        assertThat(profile.points().get(300).sea()).isTrue();
        assertThat(WITHOUT_TERRAIN.profile(LOUD, new Position(54.1, -6.4)).points())
                .allMatch(point -> point.groundM() == null);
        assertThat(ON_A_PLAIN.fieldAt(LOUD, new Position(40, -4))).isEqualTo(Double.NEGATIVE_INFINITY);
    }

    @Test
    void timeAndReceiverHeightComeFromTheRuleSet() {
        var at10M = new RuleSet("10 m", MOU.band(), 10, 10, MOU.rows());
        var median = new RuleSet("50 %", MOU.band(), 50, 3, MOU.rows());
        Cell cell = cell(DUNDALK, omni(), lte(806, 5, 60));
        var omagh = new Position(54.6, -7.3);
        double usual = WITHOUT_TERRAIN.fieldAt(cell, omagh);
        assertThat(new Assessor(Territory.bundled(), Terrain.none(), at10M).fieldAt(cell, omagh))
                .isCloseTo(usual + (3.2 + 6.2 * Math.log10(806)) * Math.log10(10 / 3.0), within(0.001));
        assertThat(new Assessor(Territory.bundled(), Terrain.none(), median).fieldAt(cell, omagh))
                .isLessThan(usual - 2);
    }

    private static double border(Cell cell) {
        return ON_A_PLAIN.assess(cell, false).lines().get(0).fieldDbuvM();
    }

    private static Assessor withOnlyLimit(double limit) {
        var row = new LimitRow("3.2", Duplex.FDD, false, List.of(MOU.band()), limit, null);
        return new Assessor(
                Territory.bundled(), TestTerrain.level(20), new RuleSet("Test", MOU.band(), 10, 3, List.of(row)));
    }
}
