package ridgeline.gnss;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import ridgeline.geo.Position;
import ridgeline.geo.Wgs84;

/**
 * A position worked out from a receiver's epochs. Stored in site events.
 *
 * @param wgs84 what goes on the wire
 * @param frame the NAD 83 realization, and how it was reached
 * @param uncertaintyM the 95% radius, any external source's distance included (15.711(b)(1))
 * @param semiMajorM the 95% ellipse, of which {@code orientation} is the major axis's bearing
 * @param fixType in words, such as "autonomous" or "RTK fixed"
 * @param externalSourceM the distance from the antenna of an external source (15.711(c)(1)(iii)), if one was used
 * @param simulated from the practice receiver
 * @param receiverTime the receiver's own time of the last epoch, with any week rollover mended; absent if it gave no
 *     date, if it is simulated, and in older journals
 */
public record Measurement(
        Position nad83,
        Wgs84 wgs84,
        String frame,
        double uncertaintyM,
        double semiMajorM,
        double semiMinorM,
        double orientation,
        double scatterM,
        int epochs,
        int satellites,
        String fixType,
        String port,
        @Nullable Double externalSourceM,
        boolean simulated,
        List<String> warnings,
        @Nullable Instant receiverTime) {
    /** From a receiver that gave no date. */
    public Measurement(
            Position nad83,
            Wgs84 wgs84,
            String frame,
            double uncertaintyM,
            double semiMajorM,
            double semiMinorM,
            double orientation,
            double scatterM,
            int epochs,
            int satellites,
            String fixType,
            String port,
            @Nullable Double externalSourceM,
            boolean simulated,
            List<String> warnings) {
        this(
                nad83,
                wgs84,
                frame,
                uncertaintyM,
                semiMajorM,
                semiMinorM,
                orientation,
                scatterM,
                epochs,
                satellites,
                fixType,
                port,
                externalSourceM,
                simulated,
                warnings,
                null);
    }
}
