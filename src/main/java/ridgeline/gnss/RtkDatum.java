package ridgeline.gnss;

/** The datum of RTK positions, which is their base station's. NMEA does not say it, so the installer does. */
public enum RtkDatum {
    NAD83,
    WGS84,
    /** Read as WGS 84, with the gap between the datums added to the uncertainty, so that either is covered. */
    UNKNOWN
}
