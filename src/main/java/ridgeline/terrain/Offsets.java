package ridgeline.terrain;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import net.sf.geographiclib.GeodesicLine;
import ridgeline.geo.Position;

/**
 * How far north and east of a site, in degrees, the rule's points lie. That depends on the site's latitude alone, and
 * smoothly: a parabola along each radial, and a straight line between two solved latitudes, are good to a few centimeters.
 */
final class Offsets {
    static final int POINTS = HaatMethod.RULE.points();

    /** Past this latitude the offsets change too quickly for a table. The US ends at 71.4. */
    static final double MAX_LATITUDE = 80;

    private static final int BANDS_PER_DEGREE = 20;
    private static final Map<Integer, Offsets> BANDS = new ConcurrentHashMap<>();

    /** One coordinate of a radial, as a function of the point's number. */
    record Parabola(double start, double slope, double curve) {
        /** Through the first point, the middle of the radial and the last point. */
        static Parabola through(double first, double middle, double last) {
            double half = (POINTS - 1) / 2.0;
            double curve = (first - 2 * middle + last) / (2 * half * half);
            return new Parabola(first, (middle - first) / half - curve * half, curve);
        }

        double at(int point) {
            return start + point * (slope + point * curve);
        }

        double stepFrom(int point) {
            return slope + (2 * point + 1) * curve;
        }

        /** Part of the way to another, and moved by {@code origin}. */
        private Parabola toward(Parabola other, double share, double origin) {
            return new Parabola(
                    origin + start + (other.start - start) * share,
                    slope + (other.slope - slope) * share,
                    curve + (other.curve - curve) * share);
        }
    }

    /** The latitudes and longitudes of one radial's points. */
    record Ray(Parabola north, Parabola east) {}

    private final int band;
    private final List<Ray> lower;
    private final List<Ray> upper;

    private Offsets(int band) {
        this.band = band;
        lower = solve((double) band / BANDS_PER_DEGREE);
        upper = solve((band + 1.0) / BANDS_PER_DEGREE);
    }

    static Offsets near(double latitude) {
        return BANDS.computeIfAbsent((int) Math.floor(latitude * BANDS_PER_DEGREE), Offsets::new);
    }

    private static List<Ray> solve(double latitude) {
        double firstM = HaatMethod.RULE.distanceM(0);
        double lastM = HaatMethod.RULE.distanceM(POINTS - 1);
        var rays = new ArrayList<Ray>();
        for (int radial = 0; radial < HaatMethod.RADIALS; radial++) {
            GeodesicLine line = Radials.line(new Position(latitude, 0), radial);
            Position first = Radials.along(line, firstM);
            Position middle = Radials.along(line, (firstM + lastM) / 2);
            Position last = Radials.along(line, lastM);
            rays.add(new Ray(
                    Parabola.through(
                            first.latitude() - latitude, middle.latitude() - latitude, last.latitude() - latitude),
                    Parabola.through(first.longitude(), middle.longitude(), last.longitude())));
        }
        return rays;
    }

    /** A radial of a site in this band. Its longitudes may pass 180. */
    Ray ray(int radial, double latitude, double longitude) {
        double share = latitude * BANDS_PER_DEGREE - band;
        Ray from = lower.get(radial);
        Ray to = upper.get(radial);
        return new Ray(from.north.toward(to.north, share, latitude), from.east.toward(to.east, share, longitude));
    }
}
