package ridgeline.terrain;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import net.sf.geographiclib.GeodesicLine;
import ridgeline.geo.Position;

/**
 * How far north and east of a site, in degrees, the rule's 1,040 points lie. That depends on the site's latitude alone,
 * and so smoothly that between two solved latitudes a straight line is good to a few centimetres.
 *
 * @param north at {@code latitude}, radial after radial; likewise {@code east}
 * @param northRate the change of {@code north} per degree of the site's latitude; likewise {@code eastRate}
 */
@SuppressWarnings("ArrayRecordComponent") // Read in the innermost loops, and never compared.
record Offsets(double latitude, double[] north, double[] east, double[] northRate, double[] eastRate) {
    static final int POINTS = HaatMethod.RULE.points();
    static final int COUNT = POINTS * HaatMethod.RADIALS;

    /** Past this latitude the offsets change too quickly for a table. The US ends at 71.4. */
    static final double MAX_LATITUDE = 80;

    private static final int BANDS_PER_DEGREE = 20;
    private static final Map<Integer, Offsets> BANDS = new ConcurrentHashMap<>();

    static Offsets near(double latitude) {
        return BANDS.computeIfAbsent((int) Math.floor(latitude * BANDS_PER_DEGREE), Offsets::solve);
    }

    private static Offsets solve(int band) {
        double latitude = (double) band / BANDS_PER_DEGREE;
        double next = (band + 1.0) / BANDS_PER_DEGREE;
        var offsets = new Offsets(latitude, new double[COUNT], new double[COUNT], new double[COUNT], new double[COUNT]);
        for (int radial = 0; radial < HaatMethod.RADIALS; radial++) {
            GeodesicLine lower = Radials.line(new Position(latitude, 0), radial);
            GeodesicLine upper = Radials.line(new Position(next, 0), radial);
            for (int point = 0; point < POINTS; point++) {
                Position from = Radials.along(lower, HaatMethod.RULE.distanceM(point));
                Position to = Radials.along(upper, HaatMethod.RULE.distanceM(point));
                int index = radial * POINTS + point;
                offsets.north[index] = from.latitude() - latitude;
                offsets.east[index] = from.longitude();
                offsets.northRate[index] = (to.latitude() - next - offsets.north[index]) * BANDS_PER_DEGREE;
                offsets.eastRate[index] = (to.longitude() - from.longitude()) * BANDS_PER_DEGREE;
            }
        }
        return offsets;
    }

    double northAt(int index, double siteLatitude) {
        return north[index] + northRate[index] * (siteLatitude - latitude);
    }

    double eastAt(int index, double siteLatitude) {
        return east[index] + eastRate[index] * (siteLatitude - latitude);
    }
}
