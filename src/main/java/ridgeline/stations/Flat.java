package ridgeline.stations;

import ridgeline.geo.Position;

/** The earth as a plane near one latitude, by the FCC's formula (73.208(c)), which holds to 475 km. */
record Flat(double kmPerDegreeNorth, double kmPerDegreeEast) {
    static Flat at(double latitude) {
        double cos = Math.cos(Math.toRadians(latitude));
        double cos2 = 2 * cos * cos - 1;
        return new Flat(111.13209 - 0.56605 * cos2, cos * (111.41513 - 0.09455 * (2 * cos2 - 1)));
    }

    static double distanceKm(Position from, double latitude, double longitude) {
        Flat flat = at((from.latitude() + latitude) / 2);
        double north = (latitude - from.latitude()) * flat.kmPerDegreeNorth;
        double east = wrap(longitude - from.longitude()) * flat.kmPerDegreeEast;
        return Math.sqrt(north * north + east * east);
    }

    static double distanceKm(Position from, Position to) {
        return distanceKm(from, to.latitude(), to.longitude());
    }

    /** Brings a longitude, or a difference of two, back across the 180th meridian. */
    static double wrap(double degrees) {
        return degrees > 180 ? degrees - 360 : degrees < -180 ? degrees + 360 : degrees;
    }
}
