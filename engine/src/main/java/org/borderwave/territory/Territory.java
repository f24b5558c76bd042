package org.borderwave.territory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.operation.linemerge.LineMerger;

/** The land of Ireland, the United Kingdom and the Isle of Man. Safe to share between threads. */
public final class Territory {
    private static final double BORDER_DOUBT_KM = 0.1;
    private static final double COAST_DOUBT_KM = 1;
    private static final double FAR_AWAY_KM = 30;
    private static final Envelope REGION = new Envelope(-12, 3, 49, 62);
    private static final String ISLE_OF_MAN = "IMN";

    private final Map<String, List<List<Position>>> land = Outlines.read("irl-gbr-imn-20m.geojson");
    private final Map<String, List<List<Position>>> inland = new ConcurrentHashMap<>();
    private final Map<String, PreparedGeometry> areas = new ConcurrentHashMap<>();
    private final Map<String, ReceivingLine> lines = new ConcurrentHashMap<>();
    private final Map<Envelope, Boolean> landByTile = new ConcurrentHashMap<>();
    private volatile @Nullable CoastGrid coast;

    private static final class Bundled {
        static final Territory TERRITORY = new Territory();
    }

    /** Shrinking Great Britain takes seconds, so the depths of the 2012 MoU come ready made. */
    private static final class ReadyMade {
        static final Map<String, List<List<Position>>> LINES = Outlines.read("inland-lines.geojson");
    }

    private Territory() {}

    /** © OpenStreetMap contributors, under the Open Database Licence. */
    public static Territory bundled() {
        return Bundled.TERRITORY;
    }

    /** Names the boundary data in an assessment's provenance. */
    public String id() {
        return "OpenStreetMap 2017, 20 m";
    }

    /** Empty at sea, on the Isle of Man and everywhere else. */
    public Optional<Country> countryAt(Position position) {
        return Arrays.stream(Country.values())
                .filter(country -> covers(code(country), position))
                .findFirst();
    }

    /** Whether a station of this country may stand here: inside it, or within 100 m by land or 1 km by sea. */
    public boolean plausiblyIn(Country country, Position position) {
        return REGION.contains(Shapes.degrees(position))
                && place(country, position).plausible();
    }

    public Placement place(Country country, Position position) {
        if (!REGION.contains(Shapes.degrees(position))) {
            return Placement.FAR_AWAY;
        }
        if (covers(code(country), position)) {
            return Placement.INSIDE;
        }
        if (covers(ISLE_OF_MAN, position)) {
            return Placement.ON_THE_ISLE_OF_MAN;
        }
        double km = distanceToOutlineKm(country, position);
        if (covers(code(country.neighbour()), position)) {
            return km <= BORDER_DOUBT_KM ? Placement.JUST_OVER_THE_BORDER : Placement.IN_THE_NEIGHBOUR;
        }
        if (km <= COAST_DOUBT_KM) {
            return Placement.JUST_OFFSHORE;
        }
        // France, which the outlines leave out, comes within 33 km of Kent.
        boolean nearFrance = position.latitudeDeg() < 51.2 && position.longitudeDeg() > -3;
        return nearFrance && km > FAR_AWAY_KM ? Placement.FAR_AWAY : Placement.AT_SEA;
    }

    /** The distance to the country's coast or border, from either side. */
    public double distanceToOutlineKm(Country country, Position position) {
        var nearest = line(country, 0).nearest(new SurfacePoint(position)).orElseThrow();
        return Geodesy.distanceKm(position, nearest.point().position());
    }

    /** The closed rings of the line this deep inside a country, simplified for a map. */
    public List<List<Position>> outline(Country country, int depthKm, double toleranceM) {
        return Shapes.simplify(rings(country, depthKm), toleranceM);
    }

    public List<List<Position>> isleOfMan(double toleranceM) {
        return Shapes.simplify(landOf(ISLE_OF_MAN), toleranceM);
    }

    /** The open lines along which the two countries touch. */
    public List<List<Position>> landBorder(double toleranceM) {
        var merger = new LineMerger();
        for (List<Position> edge : borderEdges()) {
            merger.add(Shapes.FACTORY.createLineString(Shapes.coordinates(edge, Shapes::degrees)));
        }
        List<List<Position>> border = new ArrayList<>();
        for (Object line : merger.getMergedLineStrings()) {
            border.add(Arrays.stream(((LineString) line).getCoordinates())
                    .map(c -> new Position(c.y, c.x))
                    .toList());
        }
        return Shapes.simplify(border, toleranceM);
    }

    /** Whether the one-degree tile with this south-west corner holds land of either country or the Isle of Man. */
    public boolean hasLand(int southDeg, int westDeg) {
        var tile = new Envelope(westDeg, westDeg + 1.0, southDeg, southDeg + 1.0);
        return REGION.intersects(tile)
                && landByTile.computeIfAbsent(
                        tile,
                        box -> land.keySet().stream()
                                .anyMatch(code -> area(code).intersects(Shapes.FACTORY.toGeometry(box))));
    }

    public ReceivingLine line(Country country, int depthKm) {
        return lines.computeIfAbsent(key(country, depthKm), key -> new ReceivingLine(rings(country, depthKm)));
    }

    public SeaView seaViewFrom(SurfacePoint place) {
        CoastGrid grid = coast;
        return new SeaView(grid == null ? buildCoast() : grid, place);
    }

    /** Computes a line afresh from the outlines, as the tool that writes the ready-made ones does. */
    List<List<Position>> shrink(Country country, int depthKm) {
        return landOf(code(country)).stream()
                .flatMap(ring -> Shapes.shrink(ring, depthKm).stream())
                .toList();
    }

    static String key(Country country, int depthKm) {
        return code(country) + " " + depthKm + " km";
    }

    private List<List<Position>> rings(Country country, int depthKm) {
        if (depthKm < 0) {
            throw new IllegalArgumentException("A line's depth cannot be negative: " + depthKm + " km");
        }
        if (depthKm == 0) {
            return landOf(code(country));
        }
        List<List<Position>> readyMade = ReadyMade.LINES.get(key(country, depthKm));
        return readyMade != null
                ? readyMade
                : inland.computeIfAbsent(key(country, depthKm), key -> shrink(country, depthKm));
    }

    private synchronized CoastGrid buildCoast() {
        CoastGrid grid = coast;
        if (grid == null) {
            Set<List<Position>> border = borderEdges();
            List<CoastGrid.Edge> edges = new ArrayList<>();
            for (String code : land.keySet()) {
                for (List<Position> edge : edges(code)) {
                    if (!border.contains(edge) && !border.contains(List.of(edge.get(1), edge.get(0)))) {
                        edges.add(new CoastGrid.Edge(
                                Planar.of(new SurfacePoint(edge.get(0))), Planar.of(new SurfacePoint(edge.get(1)))));
                    }
                }
            }
            grid = new CoastGrid(edges);
            coast = grid;
        }
        return grid;
    }

    /** The two outlines share the border's vertices and run along it in opposite directions. */
    private Set<List<Position>> borderEdges() {
        Set<List<Position>> irish = new HashSet<>(edges(code(Country.IRELAND)));
        Set<List<Position>> border = new HashSet<>(edges(code(Country.UNITED_KINGDOM)));
        border.removeIf(edge -> !irish.contains(List.of(edge.get(1), edge.get(0))));
        return border;
    }

    private List<List<Position>> edges(String code) {
        List<List<Position>> edges = new ArrayList<>();
        for (List<Position> ring : landOf(code)) {
            for (int i = 1; i < ring.size(); i++) {
                edges.add(List.of(ring.get(i - 1), ring.get(i)));
            }
        }
        return edges;
    }

    private boolean covers(String code, Position position) {
        return REGION.contains(Shapes.degrees(position))
                && area(code).intersects(Shapes.FACTORY.createPoint(Shapes.degrees(position)));
    }

    private PreparedGeometry area(String code) {
        return areas.computeIfAbsent(code, key -> PreparedGeometryFactory.prepare(Shapes.area(landOf(key))));
    }

    private List<List<Position>> landOf(String code) {
        return Objects.requireNonNull(land.get(code));
    }

    private static String code(Country country) {
        return country == Country.IRELAND ? "IRL" : "GBR";
    }
}
