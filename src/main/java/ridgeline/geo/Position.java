package ridgeline.geo;

import ridgeline.base.Problem;
import ridgeline.base.Words;

/** A place in NAD 83, in decimal degrees, north and east positive (15.711(b)(2)). */
public record Position(double latitude, double longitude) {
    public Position {
        if (!(Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180)) {
            throw Problem.badInput(
                    latitude + "," + longitude
                            + " is not a position: latitude comes first and runs to 90, longitude to 180, as in 40.7253,-111.5940.");
        }
    }

    /** Six decimals, about 0.1 m. */
    @Override
    public String toString() {
        return Words.fixed(latitude, 6) + ", " + Words.fixed(longitude, 6);
    }
}
