package ridgeline.paws;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import ridgeline.base.Json;
import ridgeline.base.Problem;
import ridgeline.geo.Datum;
import ridgeline.geo.Position;
import ridgeline.geo.Wgs84;
import ridgeline.gnss.Measurement;

/** Where a radio is, or may be, in WGS 84 (RFC 7545 section 5.1). */
public sealed interface Location {
    ObjectNode json();

    /** A position with its 95% ellipse; {@code orientation} is the major axis's bearing. */
    record Point(Wgs84 center, double semiMajorM, double semiMinorM, double orientation) implements Location {
        /** The measured ellipse, widened if need be until it holds the whole stated uncertainty. */
        public static Point of(Measurement measured) {
            double extraM = Math.max(0, measured.uncertaintyM() - measured.semiMajorM());
            return new Point(
                    measured.wgs84(),
                    measured.semiMajorM() + extraM,
                    measured.semiMinorM() + extraM,
                    measured.orientation());
        }

        @Override
        public ObjectNode json() {
            ObjectNode location = Json.object();
            location.putObject("point")
                    .put("semiMajorAxis", semiMajorM)
                    .put("semiMinorAxis", semiMinorM)
                    .put("orientation", orientation)
                    .set("center", Json.MAPPER.valueToTree(center));
            return location.put("confidence", 95);
        }
    }

    /**
     * An area, with every one of its vertices. The RFC's polygon has no holes, so a database that does not read the
     * extension judges the filled outline, which can only offer less.
     *
     * @param uncertaintyM of the device's position as it moves about
     */
    record Region(List<Wgs84> exterior, List<List<Wgs84>> holes, double uncertaintyM) implements Location {
        /** Inside the RFC's 130 km for an edge, at any latitude. */
        private static final double LONGEST_EDGE_DEGREES = 1;

        public Region {
            if (Set.copyOf(exterior).size() < 3) {
                throw Problem.badInput("An area needs at least three corners; draw it again.");
            }
        }

        /** From NAD 83 rings, closed or not, in either direction. */
        public static Region of(
                List<Position> exterior, List<List<Position>> holes, double uncertaintyM, Instant when) {
            Function<List<Position>, List<Wgs84>> shifted = ring ->
                    ring.stream().map(corner -> Datum.toWgs84(corner, when)).toList();
            return new Region(
                    shifted.apply(exterior), holes.stream().map(shifted).toList(), uncertaintyM);
        }

        @Override
        public ObjectNode json() {
            ObjectNode location = Json.object();
            location.putObject("region").set("exterior", ring(exterior));
            location.putObject(Extensions.REGION)
                    .put("uncertaintyM", uncertaintyM)
                    .putArray("holes")
                    .addAll(holes.stream().map(Region::ring).toList());
            return location;
        }

        /** Closed, counter-clockwise, and with long edges divided. */
        private static ArrayNode ring(List<Wgs84> corners) {
            var ring = new ArrayList<Wgs84>();
            for (int i = 0; i < corners.size(); i++) {
                Wgs84 from = corners.get(i);
                Wgs84 to = corners.get((i + 1) % corners.size());
                double north = to.latitude() - from.latitude();
                double east = Math.IEEEremainder(to.longitude() - from.longitude(), 360);
                int parts = (int) Math.ceil(Math.hypot(north, east) / LONGEST_EDGE_DEGREES);
                for (int part = 0; part < parts; part++) {
                    ring.add(new Wgs84(
                            from.latitude() + north * part / parts,
                            Math.IEEEremainder(from.longitude() + east * part / parts, 360)));
                }
            }
            Wgs84 first = ring.get(0);
            ring.add(first);
            Coordinate[] flat = ring.stream()
                    .map(corner -> new Coordinate(
                            Math.IEEEremainder(corner.longitude() - first.longitude(), 360), corner.latitude()))
                    .toArray(Coordinate[]::new);
            if (!Orientation.isCCWArea(flat)) {
                Collections.reverse(ring);
            }
            return Json.MAPPER.valueToTree(ring);
        }
    }
}
