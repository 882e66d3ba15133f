package ridgeline.stations;

import java.util.List;
import ridgeline.rules.Band;
import ridgeline.rules.ProtectedLevel;

/** What the FCC's service codes mean for a contour. */
enum Service {
    FULL_POWER(ProtectedLevel.DIGITAL),
    DIGITAL_LOW_POWER(ProtectedLevel.DIGITAL),
    ANALOG_LOW_POWER(ProtectedLevel.ANALOG),
    /** Low power, and analog or digital: whichever reaches farther counts. */
    UNKNOWN(ProtectedLevel.DIGITAL, ProtectedLevel.ANALOG);

    private final ProtectedLevel first;
    private final ProtectedLevel last;

    Service(ProtectedLevel only) {
        this(only, only);
    }

    Service(ProtectedLevel first, ProtectedLevel last) {
        this.first = first;
        this.last = last;
    }

    static Service of(String code) {
        return switch (code) {
            case "DTV", "DTS", "DTX", "DT", "DD", "DX" -> FULL_POWER;
            case "DCA", "LPD", "LPT", "DRT", "DC", "LD" -> DIGITAL_LOW_POWER;
            case "CA", "TX" -> ANALOG_LOW_POWER;
            default -> UNKNOWN;
        };
    }

    List<ProtectedLevel> levels() {
        return first == last ? List.of(first) : List.of(first, last);
    }

    /** The most that the service may radiate (73.614, 74.735), which stands in for a power that is not listed. */
    double greatestErpKw(Band band) {
        return switch (this) {
            case FULL_POWER -> band == Band.UHF ? 1000 : band == Band.HIGH_VHF ? 160 : 45;
            case DIGITAL_LOW_POWER, UNKNOWN -> band == Band.UHF ? 15 : 3;
            case ANALOG_LOW_POWER -> band == Band.UHF ? 150 : 3;
        };
    }
}
