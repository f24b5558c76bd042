package org.borderwave.territory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** Polygon work on rings of positions, done by JTS. */
final class Shapes {
    static final GeometryFactory FACTORY = new GeometryFactory();

    private static final double METRES_PER_DEGREE = 111_320;
    /** Keeps the chords of a 9 km arc within a metre of it. */
    private static final int QUADRANT_SEGMENTS = 60;

    private Shapes() {}

    static Coordinate degrees(Position position) {
        return new Coordinate(position.longitudeDeg(), position.latitudeDeg());
    }

    /** In degrees. */
    static Geometry area(List<List<Position>> rings) {
        return FACTORY.createMultiPolygon(rings.stream()
                .map(ring -> FACTORY.createPolygon(coordinates(ring, Shapes::degrees)))
                .toArray(Polygon[]::new));
    }

    /** The outline of what lies at least this far inside a ring, measured on a projection centred on that ring. */
    static List<List<Position>> shrink(List<Position> ring, int depthKm) {
        Coordinate middle = area(List.of(ring)).getEnvelopeInternal().centre();
        var centre = new Position(middle.y, middle.x);
        Polygon flat = FACTORY.createPolygon(coordinates(ring, position -> {
            Geodesy.Course course = Geodesy.course(centre, position);
            double bearing = Math.toRadians(course.bearingDeg());
            return new Coordinate(course.distanceKm() * Math.sin(bearing), course.distanceKm() * Math.cos(bearing));
        }));
        var parameters = new BufferParameters(QUADRANT_SEGMENTS);
        parameters.setSimplifyFactor(0.001);
        Geometry inner = BufferOp.bufferOp(flat, -depthKm, parameters);
        List<List<Position>> rings = new ArrayList<>();
        for (int i = 0; i < inner.getNumGeometries() && !inner.isEmpty(); i++) {
            rings.add(Arrays.stream(
                            ((Polygon) inner.getGeometryN(i)).getExteriorRing().getCoordinates())
                    .map(c -> Geodesy.destination(centre, Math.toDegrees(Math.atan2(c.x, c.y)), Math.hypot(c.x, c.y)))
                    .toList());
        }
        return rings;
    }

    /** Drops vertices, and whole rings, that a map at this tolerance would not show. */
    static List<List<Position>> simplify(List<List<Position>> lines, double toleranceM) {
        List<List<Position>> simplified = new ArrayList<>();
        for (List<Position> line : lines) {
            double squeeze = Math.cos(Math.toRadians(line.get(0).latitudeDeg()));
            // The third ordinate carries the longitude through unrounded.
            Geometry flat = FACTORY.createLineString(coordinates(
                    line, p -> new Coordinate(p.longitudeDeg() * squeeze, p.latitudeDeg(), p.longitudeDeg())));
            Coordinate[] kept = DouglasPeuckerSimplifier.simplify(flat, toleranceM / METRES_PER_DEGREE)
                    .getCoordinates();
            if (kept.length >= (line.get(0).equals(line.get(line.size() - 1)) ? 4 : 2)) {
                simplified.add(
                        Arrays.stream(kept).map(c -> new Position(c.y, c.z)).toList());
            }
        }
        return simplified;
    }

    static Coordinate[] coordinates(List<Position> line, Function<Position, Coordinate> projection) {
        return line.stream().map(projection).toArray(Coordinate[]::new);
    }
}
