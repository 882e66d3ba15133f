package ridgeline.gnss;

import java.util.List;
import java.util.Optional;
import ridgeline.base.Words;
import ridgeline.geo.Wgs84;

/**
 * Tells a receiver that moved from one that only wandered. The limits lie just outside the worst of five real
 * recordings of still receivers: 0.72 m/s, 12 m of drift, and an epoch 18 m from the mean.
 */
final class Motion {
    private static final double USUAL_SPEED_MPS = 0.5;
    private static final double WALKING_MPS = 1;
    private static final double DRIFT_M = 15;
    private static final double RTK_DRIFT_M = 2;
    private static final double JUMP_M = 30;

    private Motion() {}

    /** The evidence of movement, as a clause; empty if the receiver stood still. */
    static Optional<String> evidence(List<Epoch> epochs) {
        double[] speeds = epochs.stream()
                .mapToDouble(Epoch::speedMps)
                .filter(speed -> speed >= 0)
                .sorted()
                .toArray();
        if (speeds.length > 0) {
            double median = speeds[(speeds.length - 1) / 2];
            double upperQuartile = speeds[(speeds.length - 1) * 3 / 4];
            if (median > USUAL_SPEED_MPS || upperQuartile > WALKING_MPS) {
                return Optional.of("it reported a speed of " + Words.fixed(upperQuartile, 1) + " m/s");
            }
        }
        List<Wgs84> places = epochs.stream().map(Epoch::place).toList();
        int quarter = Math.max(1, places.size() / 4);
        double driftM = Offset.between(
                        Offset.center(places.subList(0, quarter)),
                        Offset.center(places.subList(places.size() - quarter, places.size())))
                .distanceM();
        // A receiver that prints few digits seems to hop by its last one, on both axes at once.
        double hopM = epochs.stream().mapToDouble(Epoch::stepM).max().orElseThrow() * Math.sqrt(2);
        if (driftM - hopM
                > (epochs.stream().allMatch(epoch -> epoch.type() == FixType.RTK_FIXED) ? RTK_DRIFT_M : DRIFT_M)) {
            return Optional.of("its position drifted " + Words.fixed(driftM, 0) + " m");
        }
        double farthestM = Offset.fromCenter(places).stream()
                .mapToDouble(Offset::distanceM)
                .max()
                .orElseThrow();
        return farthestM - hopM > JUMP_M
                ? Optional.of("its position strayed " + Words.fixed(farthestM, 0) + " m from the mean")
                : Optional.empty();
    }
}
