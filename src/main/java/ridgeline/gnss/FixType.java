package ridgeline.gnss;

import java.util.List;

/** How a receiver came by a position, weakest first, with the least 95% uncertainty that Ridgeline will state for it. */
public enum FixType {
    SIMULATOR("simulator", Double.NaN),
    MANUAL("manual input", Double.NaN),
    /** A timing receiver repeats the position that it was once given. */
    STORED("fixed-position", Double.NaN),
    DEAD_RECKONING("dead reckoning", Double.NaN),
    NONE("no fix", Double.NaN),
    /** Polled values come with no error estimate and no geometry. */
    POLLED("polled by SNMP", 15),
    AUTONOMOUS("autonomous", 5),
    DIFFERENTIAL("differential", 3),
    RTK_FLOAT("RTK float", 2.5),
    /** Centimeters from its base station, but NMEA says nothing of how well that station is placed. */
    RTK_FIXED("RTK fixed", 2);

    private final String words;
    private final double floorM;

    FixType(String words, double floorM) {
        this.words = words;
        this.floorM = floorM;
    }

    public String words() {
        return words;
    }

    /** Whether the position came from satellites. */
    public boolean measured() {
        return !Double.isNaN(floorM);
    }

    boolean rtk() {
        return this == RTK_FLOAT || this == RTK_FIXED;
    }

    /** Poor geometry raises the floor; good geometry never lowers it. */
    double floorM(double hdop) {
        return hdop > 1 ? floorM * hdop : floorM;
    }

    /** GGA's quality field. */
    static FixType ofQuality(String quality) {
        return switch (quality) {
            case "1", "3" -> AUTONOMOUS;
            case "2", "9" -> DIFFERENTIAL;
            case "4" -> RTK_FIXED;
            case "5" -> RTK_FLOAT;
            case "6" -> DEAD_RECKONING;
            case "7" -> MANUAL;
            case "8" -> SIMULATOR;
            default -> NONE;
        };
    }

    /** The mode field of RMC and GLL, or of GNS, which has a letter for each constellation. */
    static FixType ofModes(String letters) {
        List<FixType> modes = letters.chars()
                .mapToObj(FixType::ofMode)
                .filter(mode -> mode != NONE)
                .sorted()
                .toList();
        if (modes.isEmpty()) {
            return NONE;
        }
        return modes.get(0) == SIMULATOR || modes.get(0) == MANUAL ? modes.get(0) : modes.get(modes.size() - 1);
    }

    private static FixType ofMode(int letter) {
        return switch (letter) {
            case 'A', 'P' -> AUTONOMOUS;
            case 'D' -> DIFFERENTIAL;
            case 'R' -> RTK_FIXED;
            case 'F' -> RTK_FLOAT;
            case 'E' -> DEAD_RECKONING;
            case 'M' -> MANUAL;
            case 'S' -> SIMULATOR;
            default -> NONE;
        };
    }
}
