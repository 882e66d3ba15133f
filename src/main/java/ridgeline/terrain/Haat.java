package ridgeline.terrain;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An antenna's height above average terrain, with the figures behind it. Stored in site events.
 *
 * @param haatM with all eight radials counted and the sea at 0 m
 * @param source the terrain's origin and resolution, in words
 * @param overWaterHaatM the figure with radials over large water or foreign land dropped or cut short, where it differs
 */
public record Haat(
        double haatM,
        double groundM,
        double antennaAmslM,
        double averageTerrainM,
        int voidSamples,
        List<Radial> radials,
        String source,
        @Nullable Double overWaterHaatM) {
    /** The mean terrain height along one bearing from true north. */
    public record Radial(int azimuth, double averageTerrainM) {}

    /** The higher of the two readings, which is the one that decides. */
    public double decidingM() {
        return overWaterHaatM == null ? haatM : Math.max(haatM, overWaterHaatM);
    }
}
