package ridgeline.geo;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Location;

/**
 * A state, county or country.
 *
 * @param rings its islands and holes alike: fill them by the even-odd rule
 */
public record BaseMapArea(String name, List<Ring> rings) {
    /** A closed line, whose last point repeats its first. */
    public static final class Ring {
        private final double[] latitudes;
        private final double[] longitudes;
        private final Bounds bounds;
        private volatile @Nullable IndexedPointInAreaLocator locator;

        Ring(double[] latitudes, double[] longitudes) {
            this.latitudes = latitudes;
            this.longitudes = longitudes;
            double south = 90;
            double west = 180;
            double north = -90;
            double east = -180;
            for (int point = 0; point < latitudes.length; point++) {
                south = Math.min(south, latitudes[point]);
                north = Math.max(north, latitudes[point]);
                west = Math.min(west, longitudes[point]);
                east = Math.max(east, longitudes[point]);
            }
            bounds = new Bounds(south, west, north, east);
        }

        public int size() {
            return latitudes.length;
        }

        public double latitude(int point) {
            return latitudes[point];
        }

        public double longitude(int point) {
            return longitudes[point];
        }

        public Bounds bounds() {
            return bounds;
        }

        private boolean meets(Bounds view) {
            return bounds.south() <= view.north()
                    && view.south() <= bounds.north()
                    && bounds.west() <= view.east()
                    && view.west() <= bounds.east();
        }

        private boolean surrounds(Position position) {
            if (!bounds.contains(position)) {
                return false;
            }
            IndexedPointInAreaLocator index = locator;
            if (index == null) {
                var points = new Coordinate[size()];
                Arrays.setAll(points, point -> new Coordinate(longitudes[point], latitudes[point]));
                index = new IndexedPointInAreaLocator(new GeometryFactory().createLinearRing(points));
                locator = index;
            }
            return index.locate(new Coordinate(position.longitude(), position.latitude())) != Location.EXTERIOR;
        }
    }

    public boolean contains(Position position) {
        boolean inside = false;
        for (Ring ring : rings) {
            inside ^= ring.surrounds(position);
        }
        return inside;
    }

    /** With only the rings that may show in a view. */
    BaseMapArea within(Bounds view) {
        return new BaseMapArea(
                name, rings.stream().filter(ring -> ring.meets(view)).toList());
    }
}
