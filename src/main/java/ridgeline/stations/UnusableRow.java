package ridgeline.stations;

/**
 * A row of an FCC file that could not be used.
 *
 * @param name the call sign, or for a contour its application
 * @param region empty where the row does not say
 * @param channel 0 where the row does not say
 */
public record UnusableRow(String file, int line, String name, String region, int channel, String reason) {
    @Override
    public String toString() {
        return name + " (" + file + ", line " + line + ": " + reason + ")";
    }
}
