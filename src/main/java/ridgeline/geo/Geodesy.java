package ridgeline.geo;

import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;

/** Distances and bearings on GRS 80, the ellipsoid of NAD 83. */
public final class Geodesy {
    public static final Geodesic GRS80 = new Geodesic(6_378_137, 1 / 298.257222101);

    private Geodesy() {}

    public static double distanceM(Position from, Position to) {
        return from.equals(to) ? 0 : inverse(from, to).s12;
    }

    /** Degrees clockwise from true north, 0 to 360. */
    public static double azimuth(Position from, Position to) {
        return (inverse(from, to).azi1 + 360) % 360;
    }

    public static Position destination(Position from, double azimuth, double distanceM) {
        GeodesicData end = GRS80.Direct(from.latitude(), from.longitude(), azimuth, distanceM);
        return new Position(end.lat2, end.lon2);
    }

    private static GeodesicData inverse(Position from, Position to) {
        return GRS80.Inverse(from.latitude(), from.longitude(), to.latitude(), to.longitude());
    }
}
