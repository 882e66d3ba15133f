package ridgeline.gnss;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import ridgeline.geo.Datum;
import ridgeline.geo.Geodesy;
import ridgeline.geo.Position;

/**
 * Where a receiver was at one epoch.
 *
 * @param time by the receiver's own clock
 * @param uncertaintyM the 95% radius
 * @param speedMps absent if the receiver gave none
 */
public record TrackPoint(
        Instant time,
        Position nad83,
        double uncertaintyM,
        @Nullable Double speedMps) {
    static TrackPoint of(Epoch epoch, Instant time, Instant datumEpoch) {
        Position nad83 = Datum.toNad83(epoch.place(), datumEpoch);
        double uncertaintyM =
                Math.max(epoch.type().floorM(epoch.hdop()), epoch.claimed().semiMajor95M());
        if (epoch.type().rtk()) {
            // The base station's datum is not known, so cover both.
            uncertaintyM += Geodesy.distanceM(
                    nad83, new Position(epoch.place().latitude(), epoch.place().longitude()));
        }
        return new TrackPoint(
                time, nad83, Average.roundedUp(uncertaintyM), Double.isNaN(epoch.speedMps()) ? null : epoch.speedMps());
    }
}
