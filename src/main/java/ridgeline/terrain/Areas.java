package ridgeline.terrain;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import ridgeline.geo.Bounds;

/** Arithmetic on boxes of latitude and longitude. */
final class Areas {
    /** Degrees; a box thinner than this is rounding, not ground. */
    static final double SLIVER = 1e-8;

    private Areas() {}

    static boolean overlap(Bounds one, Bounds other) {
        return one.south() < other.north() - SLIVER
                && other.south() < one.north() - SLIVER
                && one.west() < other.east() - SLIVER
                && other.west() < one.east() - SLIVER;
    }

    static Bounds grown(Bounds area, double degrees) {
        return new Bounds(area.south() - degrees, area.west() - degrees, area.north() + degrees, area.east() + degrees);
    }

    /** An area with everything within a distance of it. Its longitudes may pass 180. */
    static Bounds widened(Bounds area, double distanceM) {
        // The shortest degree of latitude, and the degree of longitude on the equator.
        double latitudes = distanceM / 110_574;
        double furthest = Math.min(89, Math.max(-area.south(), area.north()) + latitudes);
        double longitudes = distanceM / 111_319 / Math.cos(Math.toRadians(furthest));
        return new Bounds(
                Math.max(-90, area.south() - latitudes),
                area.west() - longitudes,
                Math.min(90, area.north() + latitudes),
                area.east() + longitudes);
    }

    static List<Bounds> splitAtDateLine(Bounds area) {
        return Stream.of(-360, 0, 360)
                .map(turn -> new Bounds(
                        area.south(),
                        Math.max(-180, area.west() + turn),
                        area.north(),
                        Math.min(180, area.east() + turn)))
                .filter(part -> part.west() < part.east())
                .toList();
    }

    /** What is left of some boxes when one is cut out. */
    static List<Bounds> without(List<Bounds> parts, Bounds cut) {
        var left = new ArrayList<Bounds>();
        for (Bounds part : parts) {
            if (!overlap(part, cut)) {
                left.add(part);
                continue;
            }
            double south = Math.max(part.south(), cut.south());
            double north = Math.min(part.north(), cut.north());
            Stream.of(
                            new Bounds(part.south(), part.west(), south, part.east()),
                            new Bounds(north, part.west(), part.north(), part.east()),
                            new Bounds(south, part.west(), north, cut.west()),
                            new Bounds(south, cut.east(), north, part.east()))
                    .filter(rest -> rest.north() - rest.south() > SLIVER && rest.east() - rest.west() > SLIVER)
                    .forEach(left::add);
        }
        return left;
    }
}
