package org.borderwave.territory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.borderwave.territory.Country.IRELAND;
import static org.borderwave.territory.Country.UNITED_KINGDOM;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TerritoryTest {
    private final Territory territory = Territory.bundled();
    private final Random random = new Random(54);

    @ParameterizedTest
    @CsvSource({
        "Dublin, 53.35, -6.26, INSIDE",
        "Inis Mór, 53.125, -9.72, INSIDE",
        "Belfast, 54.6, -5.93, IN_THE_NEIGHBOUR",
        "Lough Neagh, 54.6, -6.4, IN_THE_NEIGHBOUR",
        "London, 51.5, -0.14, IN_THE_NEIGHBOUR",
        "Snaefell, 54.26, -4.46, ON_THE_ISLE_OF_MAN",
        "Lough Foyle, 55.11, -7.1, AT_SEA",
        "Irish Sea, 53.6, -5.3, AT_SEA",
        "Off Howth, 53.375, -6.04, JUST_OFFSHORE",
        "Normandy, 49.2, -0.4, FAR_AWAY",
        "Gulf of Guinea, 0, 0, FAR_AWAY",
        "Nowhere, NaN, NaN, FAR_AWAY"
    })
    void placesAnIrishStation(String name, double latitude, double longitude, Placement expected) {
        assertThat(territory.place(IRELAND, new Position(latitude, longitude)))
                .as(name)
                .isEqualTo(expected);
    }

    @Test
    void acceptsAStationUpTo100MetresOverTheBorder() {
        var newry = new Position(54.175, -6.34);
        Position border = territory
                .line(IRELAND, 0)
                .nearest(new SurfacePoint(newry))
                .orElseThrow()
                .point()
                .position();
        double bearing = Geodesy.course(border, newry).bearingDeg();
        assertThat(territory.plausiblyIn(IRELAND, Geodesy.destination(border, bearing, 0.095)))
                .isTrue();
        assertThat(territory.plausiblyIn(IRELAND, Geodesy.destination(border, bearing, 0.105)))
                .isFalse();
    }

    /** The 12 km line is not bundled, so it is computed. */
    @ParameterizedTest
    @CsvSource({"IRELAND, 6", "IRELAND, 9", "UNITED_KINGDOM, 6", "UNITED_KINGDOM, 9", "IRELAND, 12"})
    void anInlandLineLiesAtItsDepth(Country country, int depthKm) {
        List<SurfacePoint> points = territory.line(country, depthKm).points();
        for (int i = 0; i < points.size(); i += 37) {
            Position point = points.get(i).position();
            assertThat(territory.countryAt(point)).contains(country);
            assertThat(territory.distanceToOutlineKm(country, point))
                    .as("%s", point)
                    .isCloseTo(depthKm, within(0.015));
        }
    }

    @ParameterizedTest
    @CsvSource({"IRELAND, 0", "UNITED_KINGDOM, 0", "UNITED_KINGDOM, 9"})
    void pointsAreAtMost100MetresApart(Country country, int depthKm) {
        ReceivingLine line = territory.line(country, depthKm);
        double widest = 0;
        for (int i = 1; i < line.points().size(); i++) {
            widest = Math.max(widest, line.startsRing(i) ? 0 : line.point(i).chordKm(line.point(i - 1)));
        }
        assertThat(widest).isBetween(0.09, 0.1);
    }

    @Test
    void theNearestPointIsNoFurtherThanAnyOther() {
        ReceivingLine line = territory.line(UNITED_KINGDOM, 0);
        for (int i = 0; i < 20; i++) {
            var place = new SurfacePoint(anywhere());
            double least =
                    line.points().stream().mapToDouble(place::chordKm).min().orElseThrow();
            assertThat(line.nearest(place).orElseThrow().point().chordKm(place)).isBetween(least - 0.05, least + 1e-6);
        }
    }

    @Test
    void seaSharesAgreeWithAWalkAlongTheGeodesic() {
        for (int i = 0; i < 60; i++) {
            Position from = anywhere();
            double bearing = random.nextDouble(360);
            double km = 600 * Math.pow(random.nextDouble(), 2);
            int atSea = 0;
            for (int step = 0; step < 2000; step++) {
                Position here = Geodesy.destination(from, bearing, km * (step + 0.5) / 2000);
                boolean nearMan = Geodesy.distanceKm(here, new Position(54.23, -4.55)) < 30;
                boolean land = territory.countryAt(here).isPresent()
                        || (nearMan && territory.place(IRELAND, here) == Placement.ON_THE_ISLE_OF_MAN);
                atSea += land ? 0 : 1;
            }
            var to = new SurfacePoint(Geodesy.destination(from, bearing, km));
            assertThat(territory.seaViewFrom(new SurfacePoint(from)).toward(to).seaShare())
                    .isCloseTo(atSea / 2000.0, within(0.003));
        }
    }

    @Test
    void aPathFromAVertexOfTheCoastHasTheSameSeaAsItsReverse() {
        List<Position> coast = territory.isleOfMan(0).get(1);
        var wales = new SurfacePoint(new Position(53.0, -3.8));
        for (Position vertex : coast) {
            var from = new SurfacePoint(vertex);
            assertThat(territory.seaViewFrom(from).toward(wales).seaShare())
                    .isCloseTo(territory.seaViewFrom(wales).toward(from).seaShare(), within(1e-4));
        }
    }

    @Test
    void tracksAndSectorsAgreeWithTheGeodesic() {
        for (int i = 0; i < 2000; i++) {
            var from = new SurfacePoint(anywhere());
            double bearing = random.nextDouble(-179, 179);
            double km = random.nextDouble(1000);
            var to = new SurfacePoint(Geodesy.destination(from.position(), bearing, km));
            Sector sector = Sector.of(from, to.x, to.y, to.z, 0);
            assertThat(km).isBetween(sector.nearKm(), sector.farKm());
            assertThat(bearing).isCloseTo(sector.bearingDeg(), within(sector.halfWidthDeg()));
            Position at16Km = Geodesy.destination(from.position(), bearing, 16);
            for (Track track : List.of(from.track(bearing), from.trackToward(to))) {
                assertThat(Geodesy.distanceKm(at16Km, new Position(track.latitudeDeg(16), track.longitudeDeg(16))))
                        .isLessThan(0.001);
            }
        }
    }

    @Test
    void theLandBorderIsOneLineFromLoughFoyleToCarlingfordLough() {
        List<List<Position>> border = territory.landBorder(200);
        assertThat(border).hasSize(1);
        List<Position> ends =
                List.of(border.get(0).get(0), border.get(0).get(border.get(0).size() - 1));
        assertThat(ends).anyMatch(end -> Geodesy.distanceKm(end, new Position(55.06, -7.26)) < 5);
        assertThat(ends).anyMatch(end -> Geodesy.distanceKm(end, new Position(54.11, -6.29)) < 5);
    }

    @Test
    void outlinesForMapsAreClosedAndLight() {
        List<List<Position>> rings = territory.outline(UNITED_KINGDOM, 0, 500);
        assertThat(rings).allSatisfy(ring -> assertThat(ring).endsWith(ring.get(0)));
        assertThat(rings.stream().mapToInt(List::size).sum()).isBetween(1000, 10_000);
    }

    @Test
    void knowsWhichTilesHoldLand() {
        assertThat(territory.hasLand(53, -8)).isTrue();
        assertThat(territory.hasLand(60, -2)).isTrue();
        assertThat(territory.hasLand(51, -7)).isFalse();
        assertThat(territory.hasLand(55, -10)).isFalse();
    }

    private Position anywhere() {
        return new Position(random.nextDouble(51.5, 57), random.nextDouble(-10, -3));
    }
}
