package ridgeline.terrain;

import java.util.List;
import ridgeline.geo.Position;

/**
 * The ground along one bearing from a site.
 *
 * @param points from the site outwards
 */
public record Profile(int azimuth, List<Point> points) {
    /**
     * The ground at one distance.
     *
     * @param groundM above sea level; NaN where the terrain is void or missing
     */
    public record Point(double distanceM, Position position, double groundM) {}
}
