package ridgeline.site;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import ridgeline.gnss.TrackPoint;

/**
 * What is known of a device at this moment, beyond its history. Times are by the laptop's clock.
 *
 * @param fix its latest position
 * @param heard when a Mode I client last had a contact verification signal
 * @param positionUnchecked a fixed radio's receiver is attached, and has not yet confirmed the registered position
 */
public record Observed(@Nullable TrackPoint fix, @Nullable Instant heard, boolean positionUnchecked) {
    public static final Observed NOTHING = new Observed(null, null, false);
}
