package org.borderwave.arrangement;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.borderwave.territory.Position;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;

/** Where the cells stand that terms apply to. A polygon's sides are straight in latitude and longitude, and belong to it. */
public record Area(AreaKind kind, List<NamedCell> cells, List<Position> corners) implements Serializable {
    public static final Area EVERYWHERE = new Area(AreaKind.EVERYWHERE, List.of(), List.of());
    public static final int MAX_CELLS = 500;
    public static final int MAX_CORNERS = 200;

    public Area {
        cells = kind == AreaKind.NAMED_CELLS
                ? cells.stream()
                        .sorted(Comparator.comparing(NamedCell::title).thenComparing(NamedCell::cellId))
                        .toList()
                : List.of();
        corners = kind == AreaKind.POLYGON ? List.copyOf(corners) : List.of();
    }

    public static Area named(List<NamedCell> cells) {
        return new Area(AreaKind.NAMED_CELLS, cells, List.of());
    }

    public static Area polygon(List<Position> corners) {
        return new Area(AreaKind.POLYGON, List.of(), corners);
    }

    public Optional<NamedCell> cell(long cellId) {
        return cells.stream().filter(cell -> cell.cellId() == cellId).findFirst();
    }

    /** For named cells, whether one of them stands at this very site. */
    public boolean holds(Position site) {
        return switch (kind) {
            case EVERYWHERE -> true;
            case NAMED_CELLS -> cells.stream().anyMatch(cell -> cell.position().equals(site));
            case POLYGON -> PointLocation.isInRing(point(site), ring());
        };
    }

    Optional<String> fault() {
        if (cells.size() > MAX_CELLS) {
            return Optional.of("Name at most " + MAX_CELLS + " cells. For more, draw a polygon.");
        }
        if (kind != AreaKind.POLYGON) {
            return Optional.empty();
        }
        if (corners.size() < 3 || corners.size() > MAX_CORNERS) {
            return Optional.of(
                    "A polygon needs from 3 to " + MAX_CORNERS + " corners; this has " + corners.size() + ".");
        }
        for (int i = 0; i < corners.size(); i++) {
            Position corner = corners.get(i);
            if (!(Math.abs(corner.latitudeDeg() - 55) <= 7 && Math.abs(corner.longitudeDeg() + 5) <= 9)) {
                return Optional.of("Corner " + (i + 1)
                        + " is far from Ireland and the UK. Latitude comes first, and west is negative.");
            }
        }
        return new GeometryFactory().createPolygon(ring()).isValid()
                ? Optional.empty()
                : Optional.of("The sides cross, or enclose nothing. Give the corners in order round the area.");
    }

    private Coordinate[] ring() {
        return Stream.concat(corners.stream(), Stream.of(corners.get(0)))
                .map(Area::point)
                .toArray(Coordinate[]::new);
    }

    private static Coordinate point(Position position) {
        return new Coordinate(position.longitudeDeg(), position.latitudeDeg());
    }
}
