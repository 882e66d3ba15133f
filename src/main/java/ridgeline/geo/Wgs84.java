package ridgeline.geo;

/** A place as a GNSS receiver reports it and as PAWS carries it. Records use {@link Position}. */
public record Wgs84(double latitude, double longitude) {}
