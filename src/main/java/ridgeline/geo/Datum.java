package ridgeline.geo;

import java.time.Duration;
import java.time.Instant;

/**
 * The realizations of NAD 83, and the way to each from WGS 84 (ITRF2020): EPSG's time-dependent Helmert
 * transformations, with coordinate-frame rotation and reference epoch 2010.0.
 */
@SuppressWarnings("ImmutableEnumChecker") // Helmert is a record of doubles.
public enum Datum {
    /** North America and the Caribbean. EPSG:10334. */
    NAD83_2011(
            "NAD 83(2011)",
            new Helmert(1.0039, -1.90961, -0.54117, 26.78138, -0.42027, 10.93206, -0.05109),
            new Helmert(0.00079, -0.0007, -0.00124, 0.06667, -0.75744, -0.05133, -0.07201)),
    /** The Pacific plate: Hawaii, American Samoa, Wake. EPSG:10336. */
    NAD83_PA11(
            "NAD 83(PA11)",
            new Helmert(0.9095, -2.0133, -0.5859, 22.749, 26.56, -25.706, 1.7),
            new Helmert(0.0001, 0, -0.0017, -0.384, 1.007, -2.186, 0.11)),
    /** The Mariana plate: Guam and the Northern Marianas. EPSG:10338. */
    NAD83_MA11(
            "NAD 83(MA11)",
            new Helmert(0.9095, -2.0133, -0.5859, 28.711, 11.785, 4.417, 1.7),
            new Helmert(0.0001, 0, -0.0017, -0.02, 0.105, -0.347, 0.11));

    private static final double RADIUS_M = Geodesy.GRS80.EquatorialRadius();
    private static final double ECCENTRICITY_SQUARED = Geodesy.GRS80.Flattening() * (2 - Geodesy.GRS80.Flattening());
    private static final Instant REFERENCE_EPOCH = Instant.parse("2010-01-01T00:00:00Z");
    private static final double SECONDS_PER_YEAR = 365.25 * 86_400;
    private static final double RADIANS_PER_MAS = Math.toRadians(1 / 3_600_000.0);

    /** Shifts in meters, rotations in milliarcseconds, scale in parts per billion. */
    private record Helmert(double tx, double ty, double tz, double rx, double ry, double rz, double scale) {
        Helmert after(double years, Helmert rate) {
            return new Helmert(
                    tx + years * rate.tx,
                    ty + years * rate.ty,
                    tz + years * rate.tz,
                    rx + years * rate.rx,
                    ry + years * rate.ry,
                    rz + years * rate.rz,
                    scale + years * rate.scale);
        }
    }

    private final String title;
    private final Helmert atReference;
    private final Helmert perYear;

    Datum(String title, Helmert atReference, Helmert perYear) {
        this.title = title;
        this.atReference = atReference;
        this.perYear = perYear;
    }

    /** The realization for the plate under this place. */
    public static Datum at(double latitude, double longitude) {
        if (latitude > 1 && latitude < 24 && longitude > 129 && longitude < 150) {
            return NAD83_MA11;
        }
        return latitude > -18 && latitude < 32 && (longitude < -150 || longitude > 157) ? NAD83_PA11 : NAD83_2011;
    }

    /** Such as "NAD 83(2011)". */
    public String title() {
        return title;
    }

    public static Position toNad83(Wgs84 place, Instant when) {
        return at(place.latitude(), place.longitude()).shift(place.latitude(), place.longitude(), when, 1);
    }

    public static Wgs84 toWgs84(Position place, Instant when) {
        Position shifted = at(place.latitude(), place.longitude()).shift(place.latitude(), place.longitude(), when, -1);
        return new Wgs84(shifted.latitude(), shifted.longitude());
    }

    /** Works on the ellipsoid's surface: 4,000 m of height changes the horizontal shift by under 3 mm. */
    private Position shift(double latitude, double longitude, Instant when, int direction) {
        Helmert h = atReference.after(Duration.between(REFERENCE_EPOCH, when).toSeconds() / SECONDS_PER_YEAR, perYear);
        double phi = Math.toRadians(latitude);
        double lambda = Math.toRadians(longitude);
        double normalM = RADIUS_M / Math.sqrt(1 - ECCENTRICITY_SQUARED * Math.pow(Math.sin(phi), 2));
        double x = normalM * Math.cos(phi) * Math.cos(lambda);
        double y = normalM * Math.cos(phi) * Math.sin(lambda);
        double z = normalM * (1 - ECCENTRICITY_SQUARED) * Math.sin(phi);
        double scale = h.scale * 1e-9;
        double newX = x + direction * (h.tx + scale * x + RADIANS_PER_MAS * (h.rz * y - h.ry * z));
        double newY = y + direction * (h.ty + scale * y + RADIANS_PER_MAS * (h.rx * z - h.rz * x));
        double newZ = z + direction * (h.tz + scale * z + RADIANS_PER_MAS * (h.ry * x - h.rx * y));
        double axisM = Math.hypot(newX, newY);
        // The first guess is exact on the surface, and the point is within meters of it: one more step is enough.
        double firstGuess = Math.atan2(newZ, axisM * (1 - ECCENTRICITY_SQUARED));
        double newPhi = Math.atan2(newZ + ECCENTRICITY_SQUARED * normalM * Math.sin(firstGuess), axisM);
        return new Position(Math.toDegrees(newPhi), Math.toDegrees(Math.atan2(newY, newX)));
    }
}
