package ridgeline.rules;

import java.util.List;
import ridgeline.geo.Coordinates;
import ridgeline.geo.Position;

/** A city whose land mobile radios use TV channels (90.303), and the distance kept from it (15.712(d)). */
public record LandMobile(String city, Position center, List<Integer> channels) {
    public static final List<LandMobile> CITIES = List.of(
            of("Boston", "42 21 24.4", "71 03 23.2", 14, 16),
            of("Chicago", "41 52 28.1", "87 38 22.2", 14, 15),
            of("Cleveland", "41 29 51.2", "81 49 49.5", 14, 15),
            of("Dallas", "32 47 09.5", "96 47 38.0", 16),
            of("Detroit", "42 19 48.1", "83 02 56.7", 15, 16),
            of("Houston", "29 45 26.8", "95 21 37.8", 17),
            of("Los Angeles", "34 03 15.0", "118 14 31.3", 14, 16, 20),
            of("Miami", "25 46 38.4", "80 11 31.2", 14),
            of("New York", "40 45 06.4", "73 59 37.5", 14, 15, 16),
            of("Philadelphia", "39 56 58.4", "75 09 19.6", 19, 20),
            of("Pittsburgh", "40 26 19.2", "79 59 59.2", 14, 18),
            of("San Francisco", "37 46 38.7", "122 24 43.9", 16, 17),
            of("Washington", "38 53 51.4", "77 00 31.9", 17, 18));

    /** Co-channel up to 250 m HAAT and above it, then adjacent up to 250 m and above it. */
    private static final double[][] SEPARATION_KM = {
        {134.0, 158.0, 131.0, 155.4}, // Up to 4 W
        {136.0, 169.8, 131.5, 166.0}, // Up to 10 W
        {139.2, 171.1, 132.2, 166.2}, // Up to 16 W
    };

    public static double separationKm(Relation relation, double haatM, double eirpDbm) {
        int row = eirpDbm <= 36 ? 0 : eirpDbm <= 40 ? 1 : 2;
        return SEPARATION_KM[row][(relation == Relation.COCHANNEL ? 0 : 2) + (haatM > Limits.NOTICE_HAAT_M ? 1 : 0)];
    }

    private static LandMobile of(String city, String north, String west, Integer... channels) {
        return new LandMobile(city, Coordinates.parse(north + " N", west + " W"), List.of(channels));
    }
}
