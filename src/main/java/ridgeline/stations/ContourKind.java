package ridgeline.stations;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** Where a protected contour comes from. */
public enum ContourKind {
    /** As the FCC publishes it. */
    FCC,
    /** A low-power station's published contour, extended to the level that 15.712 protects. */
    EXTENDED,
    /** Worked out, generously, from the station's power and height. */
    ESTIMATED;

    @JsonValue
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
