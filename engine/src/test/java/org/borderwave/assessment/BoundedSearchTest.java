package org.borderwave.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.borderwave.assessment.SampleCells.lte;
import static org.borderwave.assessment.SampleCells.tdd;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.borderwave.antenna.AntennaPattern;
import org.borderwave.antenna.Beamwidths;
import org.borderwave.antenna.HcmCodes;
import org.borderwave.antenna.MeasuredPattern;
import org.borderwave.rules.RuleSet;
import org.borderwave.station.Antenna;
import org.borderwave.station.Carrier;
import org.borderwave.station.Cell;
import org.borderwave.station.Polarisation;
import org.borderwave.station.Site;
import org.borderwave.terrain.Terrain;
import org.borderwave.territory.Country;
import org.borderwave.territory.Geodesy;
import org.borderwave.territory.Patch;
import org.borderwave.territory.Position;
import org.borderwave.territory.Sector;
import org.borderwave.territory.Territory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BoundedSearchTest {
    private final Territory territory = Territory.bundled();
    private final RuleSet rules = RuleSet.mou2012();
    private final Random random = new Random(790);

    enum Coverage {
        WHOLE,
        PATCHY,
        NONE;

        Terrain terrain() {
            return TestTerrain.rugged(
                    name().hashCode(),
                    key -> this == WHOLE || (this == PATCHY && (key.southDeg() + key.westDeg()) % 3 != 0));
        }
    }

    @ParameterizedTest
    @EnumSource
    void findsWhatTheFullScanFinds(Coverage coverage) {
        random.setSeed(coverage.name().hashCode());
        var assessor = new Assessor(territory, coverage.terrain(), rules);
        List<Cell> cells = new ArrayList<>();
        for (Country country : Country.values()) {
            Site site = anySite(country);
            cells.addAll(List.of(anyCell(site), anyCell(site)));
        }
        List<Assessment> searched = assessor.assessAll(cells, cell -> true);
        List<Assessment> scanned = cells.parallelStream()
                .map(cell -> assessor.assessExhaustively(cell, true))
                .toList();
        for (int i = 0; i < cells.size(); i++) {
            assertThat(fields(searched.get(i)))
                    .as("%s", cells.get(i))
                    .containsExactly(fields(scanned.get(i)), within(0.001));
            assertThat(searched.get(i).verdict().reason())
                    .isEqualTo(scanned.get(i).verdict().reason());
        }
        assertThat(scanned).flatMap(Assessment::lines).anyMatch(line -> line.worst() != null);
    }

    /** The search can only go wrong through a ceiling that is too low, and ceilings are cheap to try in great numbers. */
    @ParameterizedTest
    @EnumSource
    void noCeilingIsBelowAFieldUnderIt(Coverage coverage) {
        Terrain terrain = coverage.terrain();
        for (int i = 0; i < 150; i++) {
            Cell cell = anyCell(anySite(i % 2 == 0 ? Country.IRELAND : Country.UNITED_KINGDOM));
            var mast = new Mast(Mast.Key.of(cell), territory, terrain, rules.receiverHeightM());
            int depthKm = i % 3 == 0 ? 9 : 0;
            var relief = new Relief(territory.line(cell.site().country().neighbour(), depthKm), terrain);
            var survey = new LineSurvey(mast, new Wedges(mast), relief, depthKm == 0);
            for (int descent = 0; descent < 25; descent++) {
                descend(survey, new Emission(cell, rules), descent / 24.0);
            }
        }
    }

    private void descend(LineSurvey survey, Emission emission, double homing) {
        var fast = new FastEmission(emission);
        List<Reach> reaches = new ArrayList<>();
        Patch patch = survey.line.root().orElseThrow();
        while (true) {
            Sector sector = survey.sector(patch);
            reaches.add(survey.roughReach(sector));
            reaches.add(survey.closeReach(patch, sector));
            List<Patch> parts = patch.parts();
            if (parts.isEmpty()) {
                break;
            }
            int nearer = survey.sector(parts.get(0)).nearKm()
                            < survey.sector(parts.get(1)).nearKm()
                    ? 0
                    : 1;
            patch = parts.get(random.nextDouble() < Math.sqrt(homing) ? nearer : random.nextInt(2));
        }
        Reach leaf = reaches.get(reaches.size() - 1);
        double ceiling = reaches.stream()
                .mapToDouble(reach -> fast.ceiling(reach).dbuvM())
                .min()
                .orElseThrow();
        double[] leastTcas = survey.leastTcasDeg(patch, leaf);
        for (int i = 0; i < leastTcas.length; i++) {
            double glanced = fast.ceiling(leaf).dbuvM(leastTcas[i]);
            survey.path(patch.firstPoint() + i).ifPresent(path -> {
                assertThat(emission.fieldDbuvM(path))
                        .as("%s within %s", path, leaf)
                        .isCloseTo(fast.fieldDbuvM(path), within(1e-7))
                        .isLessThanOrEqualTo(Math.min(ceiling, glanced) + 1e-7);
                assertThat(reaches).as("%s", path).allMatch(reach -> holds(reach, path));
            });
        }
    }

    private static boolean holds(Reach reach, MeasuredPath path) {
        double slack = 1e-9;
        return path.seaShare() <= reach.limits().mostSeaShare() + slack
                && path.h1M() <= reach.limits().mostH1M() + slack
                && path.elevationDeg() >= reach.lowestDeg() - slack
                && path.elevationDeg() <= reach.highestDeg() + slack
                && (!path.seaReceiver() || reach.limits().maybeSeaReceiver())
                && (path.hasTerrain()
                        ? path.tcaDeg() >= reach.leastTcaDeg() - slack
                                && path.eff1Deg() >= reach.limits().leastEff1Deg() - slack
                        : !reach.allHaveTerrain());
    }

    private static double[] fields(Assessment assessment) {
        return assessment.lines().stream().mapToDouble(LineField::fieldDbuvM).toArray();
    }

    /** Anywhere from on the border to 200 km from it. */
    private Site anySite(Country country) {
        List<Position> border = territory.landBorder(1000).get(0);
        while (true) {
            Position position = Geodesy.destination(
                    border.get(random.nextInt(border.size())),
                    random.nextDouble(360),
                    200 * Math.pow(random.nextDouble(), 3));
            if (territory.plausiblyIn(country, position)) {
                return new Site("Random", country, position, random.nextBoolean() ? null : random.nextDouble(-5, 600));
            }
        }
    }

    private Cell anyCell(Site site) {
        List<Double> jagged = new ArrayList<>(random.doubles(359, 0, 20).boxed().toList());
        jagged.add(0.0);
        List<AntennaPattern> patterns = List.of(
                new Beamwidths(65.0, 7.0),
                new Beamwidths(null, null),
                new HcmCodes("430VC10", "050PC05"),
                new HcmCodes("033LA03", "005EA05"),
                new MeasuredPattern("Jagged", jagged, jagged));
        double power = random.nextDouble(45, 70);
        List<List<Carrier>> carriers = List.of(
                List.of(lte(806, 10, power)),
                List.of(tdd(850, 5, power)),
                List.of(lte(793, 3, power), lte(795.5, 1.4, power - 2)));
        double heightM = 5 + Math.floorMod(Double.hashCode(site.position().latitudeDeg()), 60);
        var antenna = new Antenna(
                heightM,
                random.nextDouble(360),
                random.nextDouble(-3, 10),
                patterns.get(random.nextInt(5)),
                "",
                Polarisation.M);
        return new Cell(site, "1", antenna, carriers.get(random.nextInt(3)));
    }
}
