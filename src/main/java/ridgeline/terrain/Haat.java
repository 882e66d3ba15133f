package ridgeline.terrain;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An antenna's height above average terrain, with the figures behind it. Stored in site events.
 *
 * @param haatM with all eight radials counted and the sea at 0 m
 * @param source the terrain's origin and resolution, in words
 * @param overWaterHaatM the figure with radials over large water or foreign land dropped or cut short, where it differs
 * @param carriedM how much higher other terrain put this mast, where a site's history shows that
 */
public record Haat(
        double haatM,
        double groundM,
        double antennaAmslM,
        double averageTerrainM,
        int voidSamples,
        List<Radial> radials,
        String source,
        @Nullable Double overWaterHaatM,
        @Nullable Double carriedM) {
    /** The mean terrain height along one bearing from true north. */
    public record Radial(int azimuth, double averageTerrainM) {}

    /** The figure that decides: the higher of the two readings, with anything carried over. */
    public double decidingM() {
        return (overWaterHaatM == null ? haatM : Math.max(haatM, overWaterHaatM)) + (carriedM == null ? 0 : carriedM);
    }

    public Haat carrying(double meters) {
        return new Haat(
                haatM, groundM, antennaAmslM, averageTerrainM, voidSamples, radials, source, overWaterHaatM, meters);
    }
}
