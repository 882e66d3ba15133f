package ridgeline.geo;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;
import ridgeline.base.Problem;

/**
 * A geo-fence (15.711(k)): one polygon, perhaps with holes, whose edges are straight in latitude and longitude.
 * A ring does not repeat its first corner, and may run either way round.
 */
public record Fence(List<Position> boundary, List<List<Position>> holes) {
    public static final int MAX_CORNERS = 20_000;
    private static final int MAX_SPAN_DEGREES = 10;
    private static final GeometryFactory SHAPES = new GeometryFactory();

    /** Refuses a shape that has no clear inside, and says where. */
    public Fence {
        boundary = corners(boundary);
        holes = holes.stream().map(Fence::corners).toList();
        if (boundary.size() + holes.stream().mapToInt(List::size).sum() > MAX_CORNERS) {
            throw Problem.badInput("The fence has more than the limit of " + MAX_CORNERS + " corners; simplify it.");
        }
        Polygon polygon = polygon(boundary, holes);
        Envelope box = polygon.getEnvelopeInternal();
        if (box.maxExtent() > MAX_SPAN_DEGREES) {
            throw Problem.badInput("The fence spans more than " + MAX_SPAN_DEGREES
                    + " degrees or crosses the 180th meridian; check each corner's minus sign, or split it.");
        }
        TopologyValidationError fault = new IsValidOp(polygon).getValidationError();
        if (fault != null) {
            String cause =
                    switch (fault.getErrorType()) {
                        case TopologyValidationError.HOLE_OUTSIDE_SHELL -> "has a hole outside it";
                        case TopologyValidationError.NESTED_HOLES -> "has a hole inside another";
                        case TopologyValidationError.DISCONNECTED_INTERIOR -> "is cut in two by a hole";
                        default -> "crosses itself";
                    };
            throw Problem.badInput(
                    "The fence " + cause + " at " + position(fault.getCoordinate()) + "; move the corners near there.");
        }
    }

    /** A fence without holes. */
    public static Fence around(List<Position> boundary) {
        return new Fence(boundary, List.of());
    }

    /** Reads the one polygon in a GeoJSON, KML or KMZ file. */
    public static Fence read(Path file) {
        return FenceFile.read(file);
    }

    private static List<Position> corners(List<Position> ring) {
        var corners = new ArrayList<Position>();
        for (Position corner : ring) {
            if (corners.isEmpty() || !corner.equals(corners.get(corners.size() - 1))) {
                corners.add(corner);
            }
        }
        if (corners.size() > 1 && corners.get(0).equals(corners.get(corners.size() - 1))) {
            corners.remove(corners.size() - 1);
        }
        if (corners.size() < 3) {
            throw Problem.badInput("A fence, and each hole in it, needs at least three different corners; add more.");
        }
        return List.copyOf(corners);
    }

    /** The boundary, then the holes. */
    public List<List<Position>> rings() {
        return Stream.concat(Stream.of(boundary), holes.stream()).toList();
    }

    public Bounds bounds() {
        Envelope box = ring(boundary).getEnvelopeInternal();
        return new Bounds(box.getMinY(), box.getMinX(), box.getMaxY(), box.getMaxX());
    }

    /** Inside or on the edge, and not in a hole. */
    public boolean contains(Position position) {
        return polygon(boundary, holes).intersects(SHAPES.createPoint(coordinate(position)));
    }

    /** As {@link #contains}, indexed for many positions. */
    public Predicate<Position> interior() {
        var index = new IndexedPointInAreaLocator(polygon(boundary, holes));
        return position -> index.locate(coordinate(position)) != Location.EXTERIOR;
    }

    /** The geodesic distance to the nearest edge, a hole's included, from inside or outside. */
    public double distanceToEdgeM(Position position) {
        // On a plane that is true to scale at the position the edges stay straight, and their nearest point is found.
        double sine = Math.sin(Math.toRadians(position.latitude()));
        double eccentricity2 = Geodesy.GRS80.Flattening() * (2 - Geodesy.GRS80.Flattening());
        double eastScale =
                Math.cos(Math.toRadians(position.latitude())) * (1 - eccentricity2 * sine * sine) / (1 - eccentricity2);
        Function<Position, Coordinate> plane =
                corner -> new Coordinate(corner.longitude() * eastScale, corner.latitude());
        Coordinate here = plane.apply(position);
        var nearest = new ArrayList<Coordinate>();
        for (List<Position> ring : rings()) {
            for (int corner = 0; corner < ring.size(); corner++) {
                nearest.add(new LineSegment(
                                plane.apply(ring.get(corner)), plane.apply(ring.get((corner + 1) % ring.size())))
                        .closestPoint(here));
            }
        }
        // The plane can rank two edges wrongly when they are nearly as far, so the geodesic decides among those.
        double least = nearest.stream().mapToDouble(here::distance).min().orElseThrow();
        return nearest.stream()
                .filter(point -> here.distance(point) <= least * 1.01)
                .mapToDouble(point -> Geodesy.distanceM(
                        position, new Position(point.y, Math.max(-180, Math.min(180, point.x / eastScale)))))
                .min()
                .orElseThrow();
    }

    /**
     * The line that runs this far inside every edge, for drawing: rings that do not repeat their first point, to be
     * filled by the even-odd rule. There are none where the fence is too narrow.
     */
    public List<List<Position>> innerLine(double distanceM) {
        Polygon polygon = polygon(boundary, holes);
        Position center = position(polygon.getEnvelopeInternal().centre());
        // An azimuthal equidistant plane, in meters.
        Geometry plane = Densifier.densify(polygon, 0.01);
        List<Coordinate[]> projected = ringsOf(plane)
                .map(ring -> Arrays.stream(ring.getCoordinates())
                        .map(corner -> {
                            double rangeM = Geodesy.distanceM(center, position(corner));
                            double bearing = Math.toRadians(Geodesy.azimuth(center, position(corner)));
                            return new Coordinate(rangeM * Math.sin(bearing), rangeM * Math.cos(bearing));
                        })
                        .toArray(Coordinate[]::new))
                .toList();
        Geometry inner = SHAPES.createPolygon(
                        SHAPES.createLinearRing(projected.get(0)),
                        projected.stream().skip(1).map(SHAPES::createLinearRing).toArray(LinearRing[]::new))
                .buffer(-distanceM, 24);
        return ringsOf(inner.isEmpty() ? inner : Densifier.densify(inner, 1000))
                .filter(ring -> !ring.isEmpty())
                .map(ring -> Arrays.stream(ring.getCoordinates())
                        .skip(1)
                        .map(point -> Geodesy.destination(
                                center, Math.toDegrees(Math.atan2(point.x, point.y)), Math.hypot(point.x, point.y)))
                        .toList())
                .toList();
    }

    private static Stream<LinearRing> ringsOf(Geometry polygons) {
        return IntStream.range(0, polygons.getNumGeometries())
                .mapToObj(part -> (Polygon) polygons.getGeometryN(part))
                .flatMap(part -> Stream.concat(
                        Stream.of(part.getExteriorRing()),
                        IntStream.range(0, part.getNumInteriorRing()).mapToObj(part::getInteriorRingN)));
    }

    private static Polygon polygon(List<Position> boundary, List<List<Position>> holes) {
        return SHAPES.createPolygon(
                ring(boundary), holes.stream().map(Fence::ring).toArray(LinearRing[]::new));
    }

    private static LinearRing ring(List<Position> corners) {
        return SHAPES.createLinearRing(Stream.concat(corners.stream(), Stream.of(corners.get(0)))
                .map(Fence::coordinate)
                .toArray(Coordinate[]::new));
    }

    private static Coordinate coordinate(Position position) {
        return new Coordinate(position.longitude(), position.latitude());
    }

    private static Position position(Coordinate coordinate) {
        return new Position(coordinate.y, coordinate.x);
    }
}
