package ridgeline.gnss;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A measurement under way, for showing.
 *
 * @param scatter each epoch so far, from their mean
 * @param baud the rate in use or being tried
 */
public record LiveState(
        int epochs,
        int epochsWanted,
        FixType fixType,
        int satellitesUsed,
        List<Satellite> inView,
        List<Offset> scatter,
        int baud,
        @Nullable Trouble trouble) {
    public double fraction() {
        return epochs / (double) epochsWanted;
    }

    /** The root mean square distance from the mean. */
    public double scatterM() {
        return Math.sqrt(scatter.stream()
                .mapToDouble(offset -> Math.pow(offset.distanceM(), 2))
                .average()
                .orElse(0));
    }
}
