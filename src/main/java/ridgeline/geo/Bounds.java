package ridgeline.geo;

/** A box of latitude and longitude in degrees, which does not cross the 180th meridian. */
public record Bounds(double south, double west, double north, double east) {
    public boolean contains(Position position) {
        return position.latitude() >= south
                && position.latitude() <= north
                && position.longitude() >= west
                && position.longitude() <= east;
    }
}
