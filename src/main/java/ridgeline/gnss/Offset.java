package ridgeline.gnss;

import java.util.List;
import ridgeline.geo.Wgs84;

/** Meters east and north of a nearby point. */
public record Offset(double eastM, double northM) {
    /** A sphere will do: these are scatter and drift, never a position. */
    private static final double METERS_PER_DEGREE = 111_195;

    static Offset between(Wgs84 origin, Wgs84 place) {
        return new Offset(
                Math.IEEEremainder(place.longitude() - origin.longitude(), 360)
                        * METERS_PER_DEGREE
                        * Math.cos(Math.toRadians(origin.latitude())),
                (place.latitude() - origin.latitude()) * METERS_PER_DEGREE);
    }

    /** The mean of nearby places, which may straddle the 180th meridian. */
    static Wgs84 center(List<Wgs84> places) {
        double first = places.get(0).longitude();
        double east = places.stream()
                .mapToDouble(place -> Math.IEEEremainder(place.longitude() - first, 360))
                .average()
                .orElseThrow();
        return new Wgs84(
                places.stream().mapToDouble(Wgs84::latitude).average().orElseThrow(),
                Math.IEEEremainder(first + east, 360));
    }

    static List<Offset> fromCenter(List<Wgs84> places) {
        if (places.isEmpty()) {
            return List.of();
        }
        Wgs84 center = center(places);
        return places.stream().map(place -> between(center, place)).toList();
    }

    public double distanceM() {
        return Math.hypot(eastM, northM);
    }
}
